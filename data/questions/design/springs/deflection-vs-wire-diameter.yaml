title: Deflection of a spring wound from thicker wire
exams: [gate, ssc]
difficulty: easy
level: direct
family: spring-stiffness
givens:
  old_wire: {from: 2, to: 14, step: 0.5, unit: mm}
  new_wire: {from: 3, to: 18, step: 0.5, unit: mm}
solver: design.springs.change_of_wire
require: [1.15 < wire_ratio < 2.01]
text: >
  A close-coiled helical spring of wire diameter {{ old_wire }} is replaced by one of wire diameter {{ new_wire }}. The material, the mean coil
  diameter, the number of active turns and the axial load remain the same.
ask:
  reduction_factor:
    prompt: The ratio of the old spring's deflection to the new spring's deflection
    decimals: 2
    options_between: [1, 100 * reduction_factor]
    slips:
      - {value: wire_ratio^3, why: It is the stress that varies as $1/d^3$; the deflection varies as $1/d^4$.}
      - {value: wire_ratio^2, why: 'The wire is twisted, so its polar moment matters, not its area.'}
      - {value: wire_ratio, why: 'The deflection varies inversely as the fourth power of the wire diameter, not the first.'}
      - {value: wire_ratio^6, why: 'The sixth power holds for springs of equal weight, not of equal turns.'}
solution: |
  The wire is in torsion, and the spring deflects by $\delta = 8WD^3n/(Gd^4)$. Only the wire diameter $d$ changes, so

  $$\frac{\delta_{old}}{\delta_{new}} = \left(\frac{d_{new}}{d_{old}}\right)^4 = \left(\frac{ {{ new_wire|num }} }{ {{ old_wire|num }} }\right)^4 = {{ reduction_factor }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script, which corrects a slip in it.
    givens: {old_wire: 1 cm, new_wire: 2 cm}
    answers: {reduction_factor: 16}
