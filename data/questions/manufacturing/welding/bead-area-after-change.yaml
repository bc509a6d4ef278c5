title: Fused area after the arc settings change
exams: [gate, ese]
difficulty: easy
level: direct
family: arc-heat-balance
givens:
  area: {from: 20, to: 40, step: 4, unit: mm^2}
  current: {from: 160, to: 220, step: 20, unit: A}
  new_current: {from: 240, to: 300, step: 20, unit: A}
  voltage: {of: [22, 24], unit: V}
  new_voltage: {of: [26, 28], unit: V}
  speed: {of: [4, 5], unit: mm/s}
  new_speed: {of: [6, 7, 8], unit: mm/s}
let:
  new_area: {formula: area * new_voltage * new_current / (voltage * current) * speed / new_speed, unit: mm^2}
text: >
  An arc weld made at {{ voltage }}, {{ current }} and {{ speed }} has a fused cross-section of {{ area }}. The settings are changed to {{ new_voltage }},
  {{ new_current }} and {{ new_speed }}. The heat transfer and melting efficiencies stay the same.
ask:
  new_area:
    prompt: The new fused cross-section
    unit: mm^2
    decimals: 1
    slips:
      - {value: new_area * new_speed / speed, why: This ignores the change of speed; faster travel spreads the heat over a greater length.}
      - {value: new_area * (new_speed / speed)^2, why: The area varies inversely with the speed.}
      - {value: new_area * new_current / current, why: The arc power is $VI$; the current is not squared.}
      - {value: new_area * voltage / new_voltage, why: 'This ignores the change of voltage; the arc power is $VI$.'}
      - {value: new_area * current / new_current, why: 'This ignores the change of current; the arc power is $VI$.'}
      - {value: area * speed / new_speed, why: The arc power has changed as well as the speed.}
solution: |
  With a fused area $A$ and a travel speed $v$, the volume melted per second is $Av$. At constant efficiencies it is proportional to the arc power $VI$, so

  $$A_2 = A_1\frac{V_2I_2}{V_1I_1}\,\frac{v_1}{v_2} = {{ area|num }} \times \frac{ {{ new_voltage|num }} \times {{ new_current|num }} }{ {{ voltage|num }} \times {{ current|num }} } \times \frac{ {{ speed|num }} }{ {{ new_speed|num }} } = {{ new_area }}$$
examples:
  - source: The energy per unit volume from the first weld, applied to the second.
    givens: {area: 24 mm^2, current: 200 A, new_current: 260 A, voltage: 24 V, new_voltage: 28 V, speed: 5 mm/s, new_speed: 7 mm/s}
    answers: {new_area: 26 mm^2}
