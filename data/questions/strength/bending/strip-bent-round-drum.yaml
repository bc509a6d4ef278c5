title: Stress in a strip bent round a drum
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: flexure-formula
givens:
  thickness: {from: 0.4, to: 1.5, step: 0.1, unit: mm}
  diameter: {from: 500, to: 1500, step: 100, unit: mm}
  modulus: {of: [200, 210], unit: GPa}
let:
  stress: modulus * thickness / (diameter + thickness)
require: [stress < 450 MPa]
text: >
  A straight strip of spring steel ($E = {{ modulus }}$), {{ thickness }} thick, is bent elastically round a drum of
  diameter {{ diameter }}.
ask:
  stress:
    prompt: The maximum bending stress in the strip
    unit: MPa
    decimals: 1
    slips:
      - {value: 2 * stress, why: That takes $y$ as the full thickness; the extreme fibre is at half of it.}
      - {value: stress / 2, why: That uses the diameter of the drum as the radius of curvature.}
      - {value: stress / pi, why: 'The strain is set by the radius of curvature, not by the circumference.'}
      - {value: 4 * stress, why: 'That uses the full thickness for $y$, and also halves the radius of the drum.'}
solution: |
  For a drum of diameter $D$ and a strip of thickness $t$, the neutral layer bends to the radius $R = (D + t)/2$, and the surface lies $y = t/2$ from it:

  $$\sigma = \frac{Ey}{R} = \frac{Et}{D + t} = \frac{ {{ modulus|num('MPa') }} \times {{ thickness|num }} }{ {{ diameter|num }} + {{ thickness|num }} } = {{ stress }}$$
examples:
  - source: The strain from the lengths of the outer and middle circumferences.
    givens: {thickness: 1.4 mm, diameter: 1300 mm, modulus: 210 GPa}
    answers: {stress: 225.91 MPa}
