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
      - {value: 2 * tension, why: That is the tension of the whole upper row; it is shared by two bolts.}
      - {value: tension * lower / upper, why: 'That is the tension in a lower bolt, which is nearer to C and is stretched less.'}
      - {value: load * reach / (2 * (lower + upper)), why: That takes equal tensions in all the bolts; the tension is proportional to the distance from C.}
      - {value: load * reach / (2 * (upper - lower)), why: 'The bracket tilts about C, not about the lower row.'}
      - {value: tension / 2, why: 'That counts four bolts in each row instead of two.'}
  area: {prompt: The core area required for each bolt, unit: mm^2, follows: tension / allowable}
solution: |
  The bracket is rigid, so the extension and the tension of a bolt are proportional to its distance from C. If an upper bolt, at $l_2$, carries $F$, a lower bolt, at $l_1$, carries $Fl_1/l_2$. For the load $P$ at a distance $e$ from the wall, moments about C give

  $$Pe = 2Fl_2 + 2\left(F\frac{l_1}{l_2}\right)l_1$$

  $$F = \frac{Pe\,l_2}{2(l_1^2 + l_2^2)} = \frac{ {{ load|num }} \times {{ reach|num }} \times {{ upper|num }} }{2({{ lower|num }}^2 + {{ upper|num }}^2)} = {{ tension }}$$
  ---
  The core of an upper bolt must carry this tension at the allowable stress:

  $$A = \frac{F}{\sigma_t} = \frac{ {{ tension|si }} }{ {{ allowable|num }} } = {{ area }}$$
examples:
  - source: Equilibrium and compatibility solved as a linear system.
    givens: {load: 22 kN, reach: 450 mm, lower: 50 mm, upper: 225 mm, allowable: 60 MPa}
    answers: {tension: 20.965 kN, area: 349.41 mm^2}
