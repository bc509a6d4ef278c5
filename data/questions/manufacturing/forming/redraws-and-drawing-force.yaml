title: Number of draws and first-draw force for a deep cup
exams: [gate, ese]
difficulty: medium
level: multi-step
family: cup-blank
givens:
  diameter: {from: 40, to: 70, step: 5, unit: mm, exact: true}
  height: {from: 80, to: 200, step: 10, unit: mm, exact: true}
  first: {of: [40, 45], unit: '%', exact: true}
  later: {of: [15, 20], unit: '%', exact: true}
  thickness: {of: [1, 1.2, 1.5], unit: mm}
  strength: {from: 300, to: 380, step: 40, unit: MPa}
let:
  blank: {formula: sqrt(diameter^2 + 4 * diameter * height), unit: mm}
  punch: {formula: blank * (1 - first), unit: mm}
  redraws: ln(diameter / punch) / ln(1 - later)
  draws: 1 + ceil(redraws)
  force: {formula: pi * punch * thickness * strength * (blank / punch - 0.7), unit: kN}
require: [redraws > 1.1, ceil(redraws) - redraws > 0.1, redraws - floor(redraws) > 0.1]
text: >
  A flangeless cup {{ diameter }} in diameter and {{ height }} deep is drawn from thin sheet. Neglect thinning, the corner radius and trimming. The first
  draw reduces the diameter by {{ first }}[[draws: , and each redraw by at most {{ later }}]]. [[force: The sheet has a thickness $t = {{ thickness }}$ and a tensile strength $S_u = {{
  strength }}$. A punch of diameter $d$ needs a force $\pi dtS_u(D/d - 0.7)$ to draw a blank of diameter $D$.]]
forms: [mcq, nat]
ask:
  draws:
    prompt: The minimum total number of draws
    decimals: 0
    tolerance: exact
    slips:
      - {value: draws - 1, why: The first draw counts as well as the redraws.}
      - {value: ceil(ln(diameter / blank) / ln(1 - first)), why: The redraws cannot repeat the reduction of the first draw.}
      - {value: ceil(ln(diameter / blank) / ln(1 - later)), why: The first draw takes a larger reduction than a redraw.}
      - {value: draws + 1, why: The blank itself has been counted as a draw.}
      - {value: '1', why: 'This takes the whole reduction in one draw, which exceeds the stated limit.'}
      - {value: 1 + ceil(ln(diameter / blank) / ln(1 - later)), why: 'The redraws start from the first cup, not from the blank.'}
  force:
    prompt: The punch force in the first draw
    unit: kN
    decimals: 1
    slips:
      - {value: force * diameter / punch, why: The first punch is larger than the finished cup.}
      - {value: pi * punch * thickness * strength, why: That is the force that would tear the wall.}
      - {value: force * blank / punch, why: 'The wall has the diameter of the punch, not of the blank.'}
      - {value: pi * diameter * thickness * strength * (blank / diameter - 0.7), why: 'This uses the final diameter of the cup, which the first draw does not reach.'}
      - {value: force / pi, why: 'The factor $\pi$ has been omitted from the wall section $\pi dt$.'}
solution: |
  The blank has the same area as the cup, of diameter $d_c$ and depth $h$:

  $$D = \sqrt{d_c^2 + 4d_ch} = \sqrt{ {{ diameter|num }}^2 + 4 \times {{ diameter|num }} \times {{ height|num }} } = {{ blank }}$$

  The diameter after the first draw is $d = {{ blank|num }}(1 - {{ first|num }}/100) = {{ punch }}$.
  ---
  After $n$ redraws, each with the fractional reduction $r$, the diameter is $d(1 - r)^n$. Equating this to $d_c$,

  $$n = \frac{\ln(d_c/d)}{\ln(1 - r)} = \frac{\ln({{ diameter|num }}/{{ punch|num }})}{\ln(1 - {{ later|num }}/100)} = {{ redraws }}$$

  Rounding up and adding the first draw, the number of draws is {{ draws }}.
  ---
  This is the diameter of the first punch, so

  $$F = \pi dtS_u\left(\frac{D}{d} - 0.7\right) = \pi \times {{ punch|num }} \times {{ thickness|num }} \times {{ strength|num }}\left(\frac{ {{ blank|num }} }{ {{ punch|num }} } - 0.7\right)\text{ N} = {{ force }}$$
examples:
  - source: The blank by a root search on area, and the draws counted one by one.
    givens: {diameter: 50 mm, height: 150 mm, first: 45 %, later: 20 %, thickness: 1 mm, strength: 300 MPa}
    answers: {draws: 5, force: 104.4932 kN}
