title: Force on the shaft of an idler
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  teeth:
    of: [20, 22, 24]
    exact: true
  idler_teeth:
    of: [30, 36, 40]
    exact: true
  output_teeth:
    of: [44, 48, 50]
    exact: true
  module:
    of: [3, 4, 5]
    unit: mm
  power: {from: 4, to: 12, step: 1, unit: kW}
  speed:
    of: [720, 960, 1440]
    unit: rpm
  pressure: 20 degree
let:
  omega: {formula: speed, unit: rad/s}
  tangential: {formula: 2 * power / (omega * module * teeth), unit: N}
  radial: {formula: tangential * tan(pressure), unit: N}
  force: {formula: sqrt(2) * (tangential - radial), unit: N}
spare: [idler_teeth, output_teeth]
text: The spur gears shown have a module of {{ module }} and a pressure angle of {{ pressure }}. The driver transmits {{ power }} at
  {{ speed }} anticlockwise. Neglect friction and weight.
figure: design.loaded_parts.idler_at_corner
ask:
  force:
    prompt: The magnitude of the resultant force on the idler's shaft
    unit: N
    slips:
      - {value: sqrt(2) * (tangential + radial), why: 'The tangential and radial forces were added, as for the opposite sense of rotation; here they oppose each other.'}
      - {value: 2 * tangential, why: 'The two tangential forces were added directly, which holds only when the three centres are in line.'}
      - {value: sqrt(2) * tangential, why: The separating forces are left out.}
      - {value: sqrt(2) * tangential / cos(pressure), why: That takes the two normal tooth forces as being at right angles; their components must be resolved.}
      - {value: force / 2, why: 'The tangential force is the torque over the pitch radius, not the diameter.'}
      - {value: tangential - radial, why: That is only one of the two equal components.}
solution: |
  The angular speed of the driver is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The idler carries no net torque, so both meshes have the same tangential force, whatever the sizes of the idler and the output gear. It is the driver's torque $P/\omega$ divided by its pitch radius $mz/2$:

  $$F_t = \frac{2P}{\omega mz} = \frac{2 \times {{ power|si }} }{ {{ omega|num }} \times {{ module|si }} \times {{ teeth }} } = {{ tangential }}$$
  ---
  The radial (separating) force at each mesh is

  $$F_r = F_t\tan\phi = {{ tangential|num }} \times \tan {{ pressure }} = {{ radial }}$$
  ---
  The driver pushes the idler up with $F_t$ and to the right with $F_r$. The idler rotates clockwise, so the output gear pushes it to the left with $F_t$ and down with $F_r$. The net vertical and horizontal forces are thus each $F_t - F_r$, and their resultant is

  $$R = \sqrt2\,(F_t - F_r) = \sqrt2 \times ({{ tangential|num }} - {{ radial|num }}) = {{ force }}$$
examples:
  - source: The two normal tooth forces added as complex numbers.
    givens: {teeth: 24, idler_teeth: 30, output_teeth: 48, module: 3 mm, power: 8 kW, speed: 960 rpm, pressure: 20 degree}
    answers: {force: 1988.3 N}
