title: Facing at constant surface speed and constant spindle speed
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  outer: {from: 200, to: 400, step: 20, unit: mm}
  inner: {from: 40, to: 160, step: 20, unit: mm}
let:
  ratio: (pi * (outer^2 - inner^2) / 4) / (pi * outer * (outer - inner) / 2)
symbols: {D: outer, d: inner}
text: >
  A ring of outer diameter $D$ and bore $d$ is faced in one pass, once at constant surface speed (time $t_1$) and once at constant spindle speed (time $t_2$).
  The feed per revolution and the maximum cutting speed are the same in both cases.
ask:
  ratio:
    prompt: The ratio $t_1/t_2$
    expression: (D + d) / (2 * D)
    slips:
      - {value: 2 * D / (D + d), why: That is $t_2/t_1$; constant surface speed is the quicker.}
      - {value: (D - d) / (2 * D), why: 'This takes the mean diameter as half the difference of the diameters, instead of half their sum.'}
      - {value: d / D, why: 'In the first case, this uses the spindle speed at the bore for the whole pass; it is reached only at the bore.'}
      - {value: (D^2 - d^2) / (2 * D^2), why: 'This takes the travel in the second case as the whole radius $D/2$; it is only $(D - d)/2$.'}
solution: |
  Let $f$ be the feed per revolution and $V$ the maximum cutting speed. At a constant surface speed $V$, the tool covers an area $Vf$ in unit time, so

  $$t_1 = \frac{\pi(D^2 - d^2)/4}{Vf}$$

  At a constant spindle speed, the cutting speed is a maximum at the outer diameter, so $N = V/(\pi D)$. The radial travel is $(D - d)/2$, so

  $$t_2 = \frac{(D - d)/2}{fN} = \frac{\pi D(D - d)}{2Vf}$$

  Dividing, with $D^2 - d^2 = (D - d)(D + d)$, gives $t_1/t_2 = {{ ratio }}$.
examples:
  - source: Both times integrated numerically over the radius.
    givens: {outer: 300 mm, inner: 100 mm}
    answers: {ratio: 0.6666667}
