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
      - {value: (D - d) / (2 * D), why: The mean diameter is half the sum of the diameters.}
      - {value: d / D, why: The spindle reaches its top speed only at the bore.}
      - {value: (D^2 - d^2) / D^2, why: 'Both passes cover the same ring, not the whole disc.'}
solution: |
  At constant surface speed $V$, the tool sweeps area at the rate $Vf$, so $t_1 = \pi(D^2 - d^2)/4Vf$. A constant spindle speed is limited by the rim to $N = V/\pi D$, so $t_2 = \pi D(D - d)/2Vf$. Hence $t_1/t_2 = {{ ratio }}$.
examples:
  - source: Both times integrated numerically over the radius.
    givens: {outer: 300 mm, inner: 100 mm}
    answers: {ratio: 0.6666667}
