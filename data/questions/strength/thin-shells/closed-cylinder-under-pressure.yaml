title: Stresses and swelling of a closed thin cylinder
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: thin-cylinder
givens:
  diameter: {of: [600, 750, 800, 1000, 1200], unit: mm}
  thickness: {of: [8, 10, 12, 15], unit: mm}
  length: {of: [2, 2.5, 3, 4], unit: m}
  pressure: {of: [1.2, 1.5, 1.8, 2, 2.5, 3], unit: MPa}
  modulus: {of: [200, 210], unit: GPa}
  poisson: {of: [0.28, 0.3]}
solver: strength.thin_shells.closed_cylinder
let:
  around: {formula: hoop_strain, unit: µm/m}
  along: {formula: axial_strain, unit: µm/m}
require: [hoop_stress > 45 MPa, hoop_stress < 160 MPa]
text: >
  A closed cylindrical vessel is [[volume_change, length_change: {{ length }} long and]] {{ diameter }} in diameter inside, with a
  steel wall {{ thickness }} thick [[diameter_change, length_change, volume_change: ($E = {{ modulus }}$, $\nu = {{ poisson }}$)]]. It is charged to a gauge
  pressure of {{ pressure }}. Apply thin-shell theory with the inner diameter, take the radial stress as
  zero, and ignore local effects at the ends.
ask:
  hoop_stress: {prompt: The hoop stress, unit: MPa, decimals: 1}
  max_shear:
    prompt: The absolute maximum shear stress in the wall
    unit: MPa
    decimals: 1
    follows: hoop_stress / 2
    level: direct
    slips:
      - {value: hoop_stress / 4, why: 'That is the maximum in-plane shear stress; the third principal stress, zero, gives a larger one.'}
      - {value: hoop_stress, why: That is the hoop stress; the maximum shear stress is half the difference of the extreme principal stresses.}
      - {value: 0.75 * hoop_stress, why: That is the mean of the hoop and axial stresses.}
      - {value: sqrt(3) / 2 * hoop_stress, why: That is the von Mises stress.}
      - {value: hoop_stress / sqrt(6), why: That is the octahedral shear stress.}
      - {value: hoop_stress / 8, why: 'That is the in-plane shear, with the radius put for the diameter in $pd/8t$.'}
  diameter_change:
    prompt: The increase in diameter
    unit: mm
    decimals: 3
    marks: 3
    follows: hoop_stress * (1 - poisson / 2) * diameter / modulus
    slips:
      - {with: {poisson: 0}, why: That leaves out the Poisson contraction of the circumference due to the axial stress.}
      - {value: diameter_change / 2, why: That is the increase in radius.}
      - {value: axial_strain * diameter, why: 'The diameter follows the hoop strain, not the axial strain.'}
      - {with: {poisson: -poisson}, why: 'The Poisson term is subtracted, not added.'}
  length_change:
    prompt: The increase in length
    unit: mm
    decimals: 4
    marks: 3
    follows: hoop_stress * (0.5 - poisson) * length / modulus
  volume_change:
    prompt: The increase in the capacity of the vessel
    unit: cm^3
    decimals: 0
    marks: 4
    follows: volume * (2 * diameter_change / diameter + length_change / length)
    slips:
      - {value: volume * (hoop_strain + axial_strain), why: 'That counts the hoop strain once; it counts twice, because the volume varies as $d^2L$.'}
      - {value: volume * (hoop_strain + 2 * axial_strain), why: 'It is the hoop strain that counts twice, not the axial strain.'}
      - {with: {poisson: 0}, why: The Poisson effect was ignored.}
      - {value: 3 * volume * hoop_strain, why: Three times the hoop strain holds for a sphere.}
      - {value: 4 * volume_change, why: 'The capacity is $\pi d^2 L/4$, not $\pi d^2 L$.'}
parts:
  - prompt: Derive expressions for the hoop and longitudinal stresses. Hence calculate the hoop stress and the absolute maximum shear stress in the wall.
    asks: [hoop_stress, max_shear]
    points:
      - each: 3
        of:
          - {text: 'On a diametral plane, the force $pdL$ is resisted by $2\sigma_h tL$, so $\sigma_h = pd/2t$.', terms: [pd/2t | pd/(2t)]}
          - {text: 'On a cross-section, the end thrust $p\pi d^2/4$ is resisted by $\sigma_l\pi dt$, so $\sigma_l = pd/4t$.', terms: [pd/4t | pd/(4t)]}
    answer: >
      Let the shell have the diameter $d$, thickness $t$ and length $L$, and the pressure be $p$. Cut it along a diametral plane.
      The pressure acts on the projected area with the force $pdL$, and the
      two cut walls resist with $2\sigma_h tL$. Equating them gives $\sigma_h = pd/2t$.
      Now cut it across the axis. The thrust $p\pi d^2/4$ on the end is resisted by the longitudinal stress on a ring of
      area $\pi dt$. Equating them gives $\sigma_l = pd/4t$.
  - prompt: Determine the changes in the diameter, length and capacity of the vessel.
    asks: [diameter_change, length_change, volume_change]
solution: |
  The hoop stress in the thin wall is

  $$\sigma_h = \frac{pd}{2t} = \frac{ {{ pressure|num }} \times {{ diameter|num }} }{2 \times {{ thickness|num }} } = {{ hoop_stress }}$$
  ---
  The hoop and axial stresses are both tensile, so the minimum principal stress is the radial one, zero:

  $$\tau_{\max} = \frac{\sigma_h - 0}{2} = \frac{ {{ hoop_stress|num }} }{2} = {{ max_shear }}$$
  ---
  The closed ends cause an axial stress $\sigma_l = \sigma_h/2 = {{ hoop_stress|num }}/2 = {{ axial_stress }}$.
  ---
  By Hooke's law, the hoop strain is

  $$\varepsilon_h = \frac{\sigma_h - \nu\sigma_l}{E} = \frac{ {{ hoop_stress|num }} - {{ poisson }} \times {{ axial_stress|num }} }{ {{ modulus|num('MPa') }} } = {{ around }}$$
  ---
  The diameter grows in the same ratio as the circumference:
  $\Delta d = \varepsilon_h d = {{ around|num }} \times 10^{-6} \times {{ diameter|num }} = {{ diameter_change }}$.
  ---
  The axial strain is

  $$\varepsilon_l = \frac{\sigma_l - \nu\sigma_h}{E} = \frac{ {{ axial_stress|num }} - {{ poisson }} \times {{ hoop_stress|num }} }{ {{ modulus|num('MPa') }} } = {{ along }}$$
  ---
  So $\Delta L = \varepsilon_l L = {{ along|num }} \times 10^{-6} \times {{ length|num('mm') }} = {{ length_change }}$.
  ---
  The capacity is $V = \pi d^2 L/4 = \pi \times {{ diameter|num('m') }}^2 \times {{ length|num }}/4 = {{ volume }}$. It varies as $d^2 L$, so the hoop strain counts twice:

  $$\Delta V = (2\varepsilon_h + \varepsilon_l)V = (2 \times {{ around|num }} + {{ along|num }}) \times 10^{-6} \times {{ volume }} = {{ volume_change }}$$
examples:
  - source: Strains from the compliance matrix with numpy, and the volume of the stretched cylinder less the original.
    givens: {diameter: 1000 mm, thickness: 10 mm, length: 3 m, pressure: 2 MPa, modulus: 200 GPa, poisson: 0.3}
    answers: {hoop_stress: 100 MPa, max_shear: 50 MPa, diameter_change: 0.425 mm, length_change: 0.3 mm, volume_change: 2239 cm^3}
