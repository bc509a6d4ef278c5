title: Maximum moment under a triangular load
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  peak: {from: 4, to: 12, step: 2, unit: kN/m}
  span: {from: 3, to: 8, step: 1, unit: m}
let:
  reaction: peak * span / 6
  place: sqrt(2 * reaction * span / peak)
  moment: reaction * place - peak * place^3 / (6 * span)
symbols: {w: peak, L: span}
text: >
  The load on a simply supported beam of span $L$ rises linearly from zero at A to $w$ per unit length at B.
figure: strength.loaded_beams.triangular_load
ask:
  moment:
    prompt: The maximum bending moment
    expression: w * L^2 / (9 * sqrt(3))
    slips:
      - {value: w * L^2 / 16, why: 'That is the moment at mid-span, where the shear force is not zero.'}
      - {value: w * L^2 / 12, why: That holds for a triangular load with its peak at mid-span.}
      - {value: w * L^2 / (6 * sqrt(3)), why: That is the moment of the reaction alone.}
      - {value: w * L^2 / 9, why: That puts the whole load at its centroid.}
solution: |
  The total load $wL/2$ acts at $L/3$ from B, so moments about B give $R_A = wL/6$. At $x$ from A the intensity is $wx/L$, so the
  load to the left of the section is $wx^2/(2L)$, acting at $x/3$ from it. The moment is maximum where the shear force is zero:

  $$V = \frac{wL}{6} - \frac{wx^2}{2L} = 0, \qquad x = \frac{L}{\sqrt{3}}$$

  $$M_{\max} = \frac{wLx}{6} - \frac{wx^3}{6L} = \frac{wL^2}{6\sqrt{3}}\left(1 - \frac{1}{3}\right) = {{ moment }}$$
examples:
  - source: The largest nodal moment of a model with 100 beam elements.
    givens: {peak: 12 kN/m, span: 7 m}
    answers: {moment: 37.719 kN·m}
