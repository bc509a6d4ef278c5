title: Density of a cubic metal from its unit cell
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: cubic-cells
givens:
  metal:
    rows:
      - {structure: FCC, nominal_radius: 0.128 nm, molar_mass: 63.55 g/mol}
      - {structure: FCC, nominal_radius: 0.143 nm, molar_mass: 26.98 g/mol}
      - {structure: FCC, nominal_radius: 0.125 nm, molar_mass: 58.69 g/mol}
      - {structure: FCC, nominal_radius: 0.144 nm, molar_mass: 107.9 g/mol}
      - {structure: FCC, nominal_radius: 0.144 nm, molar_mass: 197 g/mol}
      - {structure: FCC, nominal_radius: 0.175 nm, molar_mass: 207.2 g/mol}
      - {structure: FCC, nominal_radius: 0.139 nm, molar_mass: 195.1 g/mol}
      - {structure: BCC, nominal_radius: 0.124 nm, molar_mass: 55.85 g/mol}
      - {structure: BCC, nominal_radius: 0.125 nm, molar_mass: 52 g/mol}
      - {structure: BCC, nominal_radius: 0.136 nm, molar_mass: 95.95 g/mol}
      - {structure: BCC, nominal_radius: 0.137 nm, molar_mass: 183.8 g/mol}
      - {structure: BCC, nominal_radius: 0.131 nm, molar_mass: 50.94 g/mol}
      - {structure: BCC, nominal_radius: 0.143 nm, molar_mass: 92.91 g/mol}
      - {structure: BCC, nominal_radius: 0.143 nm, molar_mass: 180.9 g/mol}
  # Tabulated metallic radii differ by about a picometre.
  radius_offset: {from: -0.001, to: 0.001, step: 0.0001, unit: nm}
  radius: {formula: nominal_radius + radius_offset, step: 0.0001, unit: nm}
solver: materials.crystals.theoretical_density
text: >
  A pure metal crystallises in the {{ structure }} structure. Its atoms, taken as touching hard
  spheres, have a radius of {{ radius }}, and its molar mass is {{ molar_mass }}. Avogadro's number
  is $6.022 \times 10^{23}$ per mole.
ask:
  edge: {prompt: The lattice parameter, unit: nm, decimals: 3, marks: 1}
  density:
    prompt: The theoretical density of the metal
    unit: g/cm^3
    decimals: 2
    options_between: [0, 23 g/cm^3]
    follows: atoms * molar_mass / (6.022e23 / 1 mol * edge^3)
    slips:
      - value: density / atoms
        why: This counts one atom in a cell; the {{ structure }} cell holds {{ atoms }}.
      - value: density * (6 - atoms) / atoms
        why: The counts were swapped; a cell holds 2 atoms in BCC and 4 in FCC.
      - value: density * (edge / (2 * radius))^3
        why: This takes $a = 2R$; the atoms touch along a diagonal, not along the edge of the cube.
      - value: density * edge^3 / (atoms * 4 / 3 * pi * radius^3)
        why: That is the density of one sphere; the cell has empty space too.
      - value: density * (edge / (4 * radius / sqrt(3 if structure == 'FCC' else 2)))^3
        why: The atoms touch along the body diagonal in BCC and along the face diagonal in FCC, not the other way round.
parts:
  - Calculate the lattice parameter and the theoretical density of the metal.
solution: |
  {% if structure == 'FCC' %}In FCC the atoms touch along a face diagonal, so $\sqrt{2}\,a = 4R$:

  $$a = \frac{4 \times {{ radius|num }} }{\sqrt{2}} = {{ edge }}$$
  {% else %}In BCC the atoms touch along a body diagonal, so $\sqrt{3}\,a = 4R$:

  $$a = \frac{4 \times {{ radius|num }} }{\sqrt{3}} = {{ edge }}$$
  {% endif %}
  ---
  The density is the mass of the atoms in a cell over its volume. A cell holds $n = {{ atoms }}$ atoms, each of mass $M/N_A$, the molar mass over Avogadro's number. With $1\ \text{nm} = 10^{-7}\ \text{cm}$,

  $$\rho = \frac{nM}{N_A a^3} = \frac{ {{ atoms }} \times {{ molar_mass|num }} }{6.022 \times 10^{23} \times ({{ edge|num }} \times 10^{-7})^3} = {{ density }}$$
examples:
  - source: Copper, as the packing factor pi/sqrt(18) times the density of one atomic sphere. The edge from the distance of a corner atom to a face centre.
    givens: {structure: FCC, radius: 0.128 nm, molar_mass: 63.55 g/mol}
    answers: {edge: 0.36204 nm, density: 8.8955 g/cm^3}
  - source: Iron, as the packing factor pi sqrt(3)/8 times the density of one atomic sphere.
    givens: {structure: BCC, radius: 0.124 nm, molar_mass: 55.85 g/mol}
    answers: {density: 7.8986 g/cm^3}
