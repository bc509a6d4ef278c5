title: Torque shared by a core and a sleeve
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  core: {from: 30, to: 50, step: 5, unit: mm}
  wall: {of: [5, 7.5, 10], unit: mm}
  outside: {formula: core + 2 * wall, unit: mm}
  torque: {from: 600, to: 1600, step: 100, unit: N·m}
  steel: 80 GPa
  brass: {of: [36, 40], unit: GPa}
let:
  core_polar: {formula: pi * core^4 / 32, unit: mm^4}
  sleeve_polar: {formula: pi * (outside^4 - core^4) / 32, unit: mm^4}
  core_torque: {formula: torque * steel * core_polar / (steel * core_polar + brass * sleeve_polar), unit: N·m}
  stress: core_torque * core / (2 * core_polar)
text: >
  A steel core of diameter {{ core }} ($G = {{ steel }}$) is bonded inside a brass sleeve of outside diameter
  {{ outside }} ($G = {{ brass }}$). The composite shaft carries a torque of {{ torque }}.
ask:
  stress:
    prompt: The maximum shear stress in the steel
    unit: MPa
    decimals: 1
    slips:
      - {value: 16 * torque / (pi * core^3), why: The sleeve carries part of the torque.}
      - {with: {brass: steel}, why: 'The torque divides in proportion to $GJ$, not $J$ alone.'}
      - {value: stress * brass / steel * outside / core, why: That is the stress in the brass.}
      - {value: stress * outside / core, why: The steel ends at the radius of the core.}
      - {value: 2 * stress, why: 'The stress is $Tr/J$ with the radius, not the diameter.'}
solution: |
  Both parts twist equally, so they share the torque in proportion to $GJ$. With $J_s = {{ core_polar }}$ and
  $J_b = {{ sleeve_polar }}$,

  $$T_s = \frac{ {{ torque|num }} \times {{ steel|num }} J_s}{ {{ steel|num }} J_s + {{ brass|num }} J_b} = {{ core_torque }}, \qquad \tau = \frac{16 \times {{ core_torque|num }} \times 10^3}{\pi \times {{ core|num }}^3} = {{ stress }}$$
examples:
  - source: The rate of twist from the stress moment integrated over both rings.
    givens: {core: 50 mm, wall: 7.5 mm, outside: 65 mm, torque: 600 N·m, steel: 80 GPa, brass: 40 GPa}
    answers: {stress: 12.679 MPa}
