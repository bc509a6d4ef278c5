title: Structure of a cubic metal from its X-ray peaks
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
family: cubic-cells
givens:
  metal:
    rows:
      - {true_edge: 0.4049 nm, molar_mass: 26.98 g/mol, sum_1: 3, sum_3: 8}
      - {true_edge: 0.3524 nm, molar_mass: 58.69 g/mol, sum_1: 3, sum_3: 8}
      - {true_edge: 0.3615 nm, molar_mass: 63.55 g/mol, sum_1: 3, sum_3: 8}
      - {true_edge: 0.4086 nm, molar_mass: 107.87 g/mol, sum_1: 3, sum_3: 8}
      - {true_edge: 0.3924 nm, molar_mass: 195.08 g/mol, sum_1: 3, sum_3: 8}
      - {true_edge: 0.2885 nm, molar_mass: 52 g/mol, sum_1: 2, sum_3: 6}
      - {true_edge: 0.2866 nm, molar_mass: 55.85 g/mol, sum_1: 2, sum_3: 6}
      - {true_edge: 0.33 nm, molar_mass: 92.91 g/mol, sum_1: 2, sum_3: 6}
      - {true_edge: 0.3147 nm, molar_mass: 95.95 g/mol, sum_1: 2, sum_3: 6}
      - {true_edge: 0.3165 nm, molar_mass: 183.84 g/mol, sum_1: 2, sum_3: 6}
  wavelength: {of: [0.0711, 0.1542, 0.179], unit: nm}
  first_peak: {formula: 2 * asin(wavelength * sqrt(sum_1) / (2 * true_edge)), step: 0.01, unit: degree}
  second_peak: {formula: 2 * asin(wavelength / true_edge), step: 0.01, unit: degree}
  third_peak: {formula: 2 * asin(wavelength * sqrt(sum_3) / (2 * true_edge)), step: 0.01, unit: degree}
  plane: {of: ['100', '110', '111'], text: true}
  direction: {of: ['100', '110', '111'], text: true}
solver: materials.diffraction.powder_pattern
let:
  theta_1: {formula: first_peak / 2, unit: degree}
  theta_2: {formula: second_peak / 2, unit: degree}
figure: materials.diffraction.three_peaks
text: |
  A powdered pure metal, known to be either body-centred or face-centred cubic, is examined with X-rays of wavelength {{ wavelength }}.
  The first three peaks lie at diffraction angles $2\theta$ of {{ first_peak }}, {{ second_peak }} and {{ third_peak }}. The molar mass of the metal is {{ molar_mass }}.

  Treat each peak as a first-order reflection, and the atoms as hard spheres that touch their nearest neighbours. On a plane or a line, count only the atoms whose centres lie on it.
  Avogadro's number is $6.022 \times 10^{23}$ per mole.
ask:
  spacing:
    prompt: The spacing of the planes that give the first peak
    unit: nm
    decimals: 4
    slips:
      - value: wavelength / (2 * sin(first_peak))
        why: Bragg's law takes $\theta$, which is half the diffraction angle.
  lattice:
    prompt: The crystal structure of the metal
    choices: {BCC: Body-centred cubic, FCC: Face-centred cubic}
    marks: 3
  edge:
    prompt: The lattice parameter
    unit: nm
    decimals: 4
    follows: spacing * sqrt(2 if lattice == 'BCC' else 3)
  radius:
    prompt: The atomic radius
    unit: nm
    decimals: 4
    follows: edge * sqrt(3 if lattice == 'BCC' else 2) / 4
    slips: [{value: edge / 2, why: The atoms touch along the edge only in a simple cubic cell.}]
  density:
    prompt: The theoretical density
    unit: kg/m^3
    decimals: 0
    marks: 3
    follows: (2 if lattice == 'BCC' else 4) * molar_mass * 1 mol / (6.022e23 * edge^3)
    slips:
      - value: density / atoms
        why: Only a simple cubic cell holds a single atom.
      - value: density * (6 - atoms) / atoms
        why: A BCC cell holds two atoms and an FCC cell four.
      - value: density * (edge / spacing)^3
        why: The edge of the cell is the lattice parameter, not the spacing of the reflecting planes.
  fourth_peak:
    prompt: The diffraction angle $2\theta$ of the fourth peak
    unit: degree
    decimals: 1
    marks: 3
    follows: 2 * asin(wavelength * sqrt(8 if lattice == 'BCC' else 11) / (2 * edge))
    slips: [{value: fourth_peak / 2, why: That is the Bragg angle; the beam is turned through twice as much.}]
  planar_density:
    prompt: The number of atoms per unit area of a ({{ plane }}) plane
    unit: nm^-2
    decimals: 2
    marks: 3
    follows: (2 if lattice == 'FCC' or plane == '110' else 1 if plane == '100' else 0.5) / (plane_area * edge^2)
  linear_density:
    prompt: The number of atoms per unit length along a [{{ direction }}] direction
    unit: nm^-1
    decimals: 2
    follows: (2 if direction == ('111' if lattice == 'BCC' else '110') else 1) / (line_length * edge)
parts:
  - prompt: Identify the crystal structure, and determine the spacing of the planes that give the first peak, the lattice parameter and the atomic radius.
    asks: [spacing, lattice, edge, radius]
  - prompt: Calculate the theoretical density of the metal.
    asks: [density]
  - prompt: At what diffraction angle will the fourth peak appear?
    asks: [fourth_peak]
  - prompt: Find the planar density of atoms on the ({{ plane }}) plane and their linear density along the [{{ direction }}] direction.
    asks: [planar_density, linear_density]
solution: |
  **Spacing.** By Bragg's law, with $\theta$ half the diffraction angle,

  $$d = \frac{\lambda}{2\sin\theta_1} = \frac{ {{ wavelength|num }} }{2\sin {{ theta_1|to('degree', 5) }} } = {{ spacing }}$$
  --- lattice
  **Structure.** In a cubic crystal $d = a/\sqrt{h^2 + k^2 + l^2}$, so $\sin^2\theta$ is proportional to $h^2 + k^2 + l^2$. A BCC metal reflects when $h + k + l$ is even:
  (110), (200), (211), (220). An FCC metal reflects when the indices are all odd or all even: (111), (200), (220), (311). The first two peaks therefore give a ratio of 2/4 for BCC and 3/4 for FCC. Here

  $$\frac{\sin^2\theta_1}{\sin^2\theta_2} = \frac{\sin^2 {{ theta_1|to('degree', 5) }} }{\sin^2 {{ theta_2|to('degree', 5) }} } = {{ sine_ratio|to('', 2) }}$$

  so the metal is {% if lattice == 'BCC' %}body-centred cubic. Its first peak is (110), and its atoms touch along the body diagonal{% else %}face-centred cubic. Its first peak is (111), and its atoms touch along the face diagonal{% endif %}:

  $$a = d\sqrt{h^2 + k^2 + l^2} = {{ spacing|num }}\sqrt{ {{ first_sum }} } = {{ edge }}$$

  $$r = \frac{a\sqrt{ {% if lattice == 'BCC' %}3{% else %}2{% endif %} } }{4} = \frac{ {{ edge|num }}\sqrt{ {% if lattice == 'BCC' %}3{% else %}2{% endif %} } }{4} = {{ radius }}$$
  ---
  **Density.** The density is the mass of the atoms in a cell over its volume. The cell holds $n = {{ atoms }}$ atoms, each of mass $M/N_A$:

  $$\rho = \frac{nM}{N_A a^3} = \frac{ {{ atoms }} \times {{ molar_mass|num }} \times 10^{-3} }{6.022 \times 10^{23} \times ({{ edge|num }} \times 10^{-9})^3} = {{ density }}$$
  ---
  **The fourth peak** is {% if lattice == 'BCC' %}(220){% else %}(311){% endif %}, with $h^2 + k^2 + l^2 = {{ fourth_sum }}$. By Bragg's law,

  $$\sin\theta_4 = \frac{\lambda\sqrt{h^2 + k^2 + l^2} }{2a} = \frac{ {{ wavelength|num }}\sqrt{ {{ fourth_sum }} } }{2 \times {{ edge|num }} } = {{ fourth_sine }}, \qquad 2\theta_4 = {{ fourth_peak }}$$
  ---
  **Planar density.** Within one cell the ({{ plane }}) plane is {% if plane == '100' %}a square of area $a^2${% endif %}{% if plane == '110' %}a rectangle of area $\sqrt{2}\,a^2${% endif %}{% if plane == '111' %}an equilateral triangle of area $\sqrt{3}\,a^2/2${% endif %}.
  It holds {% if plane == '111' %}a sixth{% else %}a quarter{% endif %} of an atom at each corner{% if lattice == 'FCC' and plane == '111' %} and half an atom on each side{% endif %}{% if lattice == 'FCC' and plane == '110' %} and half an atom on each long side{% endif %}{% if lattice == 'FCC' and plane == '100' %} and one atom at its centre{% endif %}{% if lattice == 'BCC' and plane == '110' %} and one atom at its centre{% endif %}:

  $$\frac{\text{atoms} }{\text{area} } = \frac{ {{ plane_atoms }} }{ {% if plane != '100' %}{{ plane_area }} \times {% endif %}{{ edge|num }}^2 } = {{ planar_density }}$$
  ---
  **Linear density.** Within one cell the [{{ direction }}] direction is {% if direction == '100' %}an edge, of length $a${% endif %}{% if direction == '110' %}a face diagonal, of length $\sqrt{2}\,a${% endif %}{% if direction == '111' %}a body diagonal, of length $\sqrt{3}\,a${% endif %}.
  It holds half an atom at each end{% if line_atoms == 2 %} and one atom at its middle{% endif %}:

  $$\frac{\text{atoms} }{\text{length} } = \frac{ {{ line_atoms }} }{ {% if direction != '100' %}{{ line_length }} \times {% endif %}{{ edge|num }} } = {{ linear_density }}$$
examples:
  - source: Copper. Reflections from structure factors, and packing from a block of atom positions, with numpy.
    givens: {molar_mass: 63.55 g/mol, wavelength: 0.1542 nm, first_peak: 43.36 degree,
      second_peak: 50.5 degree, third_peak: 74.2 degree, plane: '111', direction: '110'}
    answers: {spacing: 0.2087 nm, lattice: FCC, edge: 0.36149 nm, radius: 0.1278 nm, density: 8936.3 kg/m^3,
      fourth_peak: 90.046 degree, planar_density: 17.673 nm^-2, linear_density: 3.9122 nm^-1}
