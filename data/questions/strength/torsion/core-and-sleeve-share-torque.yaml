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
      - {value: 16 * torque / (pi * core^3), why: 'That puts the whole torque on the core, but the sleeve carries part of it.'}
      - {with: {brass: steel}, why: 'The torque divides in proportion to $GJ$, not $J$ alone.'}
      - {value: stress * brass / steel * outside / core, why: That is the stress in the brass.}
      - {value: stress * outside / core, why: That uses the outer radius of the sleeve; the steel extends only to the radius of the core.}
      - {value: 2 * stress, why: 'The stress is $Tr/J$ with the radius, not the diameter.'}
solution: |
  Both parts twist equally, so they share the torque in proportion to $GJ$. The polar moments of the steel and the brass are

  $$J_s = \frac{\pi \times {{ core|num }}^4}{32} = {{ core_polar }}, \qquad J_b = \frac{\pi({{ outside|num }}^4 - {{ core|num }}^4)}{32} = {{ sleeve_polar }}$$

  $$T_s = \frac{T\,G_sJ_s}{G_sJ_s + G_bJ_b} = \frac{ {{ torque|num }} \times {{ steel|num }} \times {{ core_polar|num }} }{ {{ steel|num }} \times {{ core_polar|num }} + {{ brass|num }} \times {{ sleeve_polar|num }} } = {{ core_torque }}$$

  The stress in the core is maximum at its surface:

  $$\tau = \frac{16T_s}{\pi d^3} = \frac{16 \times {{ core_torque|num }} \times 10^3}{\pi \times {{ core|num }}^3} = {{ stress }}$$
examples:
  - source: The rate of twist from the stress moment integrated over both rings.
    givens: {core: 50 mm, wall: 7.5 mm, outside: 65 mm, torque: 600 N·m, steel: 80 GPa, brass: 40 GPa}
    answers: {stress: 12.679 MPa}
