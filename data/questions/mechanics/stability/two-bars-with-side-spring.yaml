title: Critical thrust of two bars with a side spring
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  first: {of: [0.4, 0.5, 0.6], unit: m}
  second: {of: [0.9, 1.1], unit: m}
  stiffness: {from: 2, to: 6, step: 1, unit: kN/m}
let:
  critical: stiffness / (1 / first + 1 / second)
symbols: {a: first, b: second, k: stiffness}
text: >
  Two light rigid bars are pinned together in a straight line, as shown. The spring is unstretched in this position.
figure: mechanics.statics.hinged_column
ask:
  critical:
    prompt: The thrust $P$ at which the straight position becomes unstable
    expression: k * a * b / (a + b)
    slips:
      - {value: k * (a + b), why: 'This treats the two bars as one rigid bar of length $a + b$ with the spring at its end.'}
      - {value: k * a * b / (2 * (a + b)), why: 'This takes the shortening of each bar''s projection as $y^2/a$ or $y^2/b$, omitting the factor 1/2.'}
      - {value: k * (a + b) / 4, why: That holds only for bars of equal length.}
      - {value: 2 * k * a * b / (a + b), why: 'The spring stores $ky^2/2$, not $ky^2$.'}
solution: |
  Let the joint move sideways by a small distance $y$. The bar of length $a$ then spans $\sqrt{a^2 - y^2} \approx a - y^2/(2a)$, and likewise the other bar, so the roller moves in by $y^2/(2a) + y^2/(2b)$. At the limit of stability, the work done by $P$ equals the energy stored in the spring:

  $$P\,\frac{y^2}{2}\left(\frac{1}{a} + \frac{1}{b}\right) = \frac{ky^2}{2} \quad\Rightarrow\quad P = {{ critical }}$$
examples:
  - source: Root finding on the second derivative of the exact potential energy.
    givens: {first: 0.5 m, second: 1.1 m, stiffness: 2 kN/m}
    answers: {critical: 0.6875 kN}
