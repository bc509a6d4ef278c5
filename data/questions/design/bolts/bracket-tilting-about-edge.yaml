title: Bolt tension in a bracket that tilts
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: eccentric-fasteners
givens:
  load: {from: 10, to: 30, step: 2, unit: kN}
  reach: {from: 250, to: 500, step: 50, unit: mm}
  lower:
    of: [50, 60, 75]
    unit: mm
  upper:
    of: [200, 225, 250]
    unit: mm
  allowable:
    of: [60, 80, 100]
    unit: MPa
let:
  tension: {formula: load * reach * upper / (2 * (lower^2 + upper^2)), unit: kN}
  area: {formula: tension / allowable, unit: mm^2}
text: 'The rigid bracket shown is fixed to a wall by four identical bolts, two in each row, and tends to tilt about the edge C. Dowels
  carry the shear. Neglect preload. [[area: The allowable tensile stress is {{ allowable }}.]]'
figure: design.loaded_parts.wall_bracket
parts:
  - prompt: Determine the maximum bolt tension and the core area required.
    asks: [tension, area]
ask:
  tension:
    prompt: The maximum tension in a bolt
    unit: kN
    slips:
      - {value: 2 * tension, why: There are two bolts in each row.}
      - {value: tension * lower / upper, why: That is the tension in a lower bolt.}
      - {value: load * reach / (2 * (lower + upper)), why: The bolts do not all carry the same tension.}
      - {value: load * reach / (2 * (upper - lower)), why: 'The bracket tilts about C, not about the lower row.'}
      - {value: tension / 2, why: 'The moment is shared by two bolts a row, not four.'}
  area: {prompt: The core area required for each bolt, unit: mm^2}
solution: |
  Each bolt stretches in proportion to its distance from C. Moments about C give, for an upper bolt:

  $$F = \frac{Pe\,l_2}{2(l_1^2 + l_2^2)} = \frac{ {{ load }}  \times {{ reach }}  \times {{ upper }} }{2 \times \left(\left({{ lower }} \right)^{2} + \left({{ upper }} \right)^{2}\right)} = {{ tension }}$$
  ---
  The upper bolts decide the core area:

  $$A = \frac{ {{ tension }} }{ {{ allowable }} } = {{ area }}$$
examples:
  - source: Equilibrium and compatibility solved as a linear system.
    givens: {load: 22 kN, reach: 450 mm, lower: 50 mm, upper: 225 mm, allowable: 60 MPa}
    answers: {tension: 20.965 kN, area: 349.41 mm^2}
