title: Diameter of a solid shaft for a torque
exams: [gate, ssc, diploma]
difficulty: easy
level: direct
family: shaft-torque
givens:
  torque: {from: 100, to: 1500, step: 50, unit: N·m}
  shear_strength: {from: 140, to: 240, step: 20, unit: MPa}
  safety_factor: {of: [2.5, 3, 3.5, 4]}
solver: design.shafts.diameter_for_torque
require: [0.15 mm < diameter - min_diameter < 0.85 mm]
text: >
  A solid circular shaft is to transmit a steady torque of {{ torque }}, with no bending. The yield strength of its steel in shear is
  {{ shear_strength }}, and the factor of safety is {{ safety_factor }}.
ask:
  min_diameter:
    prompt: The minimum diameter of the shaft
    unit: mm
    decimals: 1
    marks: 3
    slips:
      - with: {safety_factor: 1}
        why: The factor of safety has been left out.
      - with: {safety_factor: 1 / safety_factor}
        why: The strength is divided by the factor of safety, not multiplied by it.
      - with: {torque: 2 * torque}
        why: In torsion the stress is $16T/(\pi d^3)$; the 32 belongs to bending.
      - value: min_diameter * safety_factor^(2/3)
        why: The factor of safety applies to the stress, not to the diameter.
  diameter:
    prompt: The diameter to be used, rounded up to a whole millimetre,
    unit: mm
    tolerance: exact
    marks: 1
    follows: round_up(min_diameter, 1 mm)
parts:
  - Determine the minimum diameter of the shaft, and specify its size in whole millimetres.
solution: |
  The working stress is $\tau = {{ shear_strength|num }}/{{ safety_factor }} = {{ working_stress }}$. It is reached at the surface, where $\tau = 16T/(\pi d^3)$.
  With $T = {{ torque }} = {{ torque|to('N·mm') }}$,

  $$d = \left(\frac{16T}{\pi\tau}\right)^{1/3} = \left(\frac{16 \times {{ torque|num('N·mm') }} }{\pi \times {{ working_stress|num }} }\right)^{1/3} = {{ min_diameter }}$$
  ---
  A size is rounded up, never down, so {{ min_diameter }} becomes {{ diameter }}.
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {torque: 50 N·m, shear_strength: 140 MPa, safety_factor: 2}
    answers: {min_diameter: 15.38 mm, diameter: 16 mm}
