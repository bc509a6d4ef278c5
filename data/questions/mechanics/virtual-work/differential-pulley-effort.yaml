title: Effort on a differential pulley block
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: multi-step
givens:
  large: {from: 240, to: 360, step: 20, unit: mm}
  less: {of: [20, 30, 40], unit: mm}
  small: {formula: large - less, unit: mm}
  load: {from: 2, to: 10, step: 1, unit: kN}
  efficiency: {of: [35, 40, 45], unit: '%'}
let:
  ratio: 2 * large / (large - small)
  effort: load / (ratio * efficiency)
text: >
  The two upper sheaves of a Weston differential pulley block have diameters of {{ large }} and {{ small }}. It lifts
  {{ load }} with an efficiency of {{ efficiency }}.
ask:
  effort:
    prompt: The effort
    unit: N
    decimals: 0
    slips:
      - {value: 2 * effort, why: The load rises by only half the shortening of the loop.}
      - {value: load / ratio, why: That is the effort without friction.}
      - {value: load * efficiency / ratio, why: Friction raises the effort.}
      - {value: effort * large / small, why: The effort moves with the larger sheave.}
      - {value: effort / 2, why: The movable pulley halves the lift once only.}
solution: |
  In one turn the effort moves $\pi D$ and the load rises $\pi(D - d)/2$, so the velocity ratio is
  $2 \times {{ large|num }}/({{ large|num }} - {{ small|num }}) = {{ ratio }}$. The useful work is the efficiency
  times the work of the effort:

  $$P = \frac{ {{ load|si }} }{ {{ ratio }} \times {{ efficiency|si }} } = {{ effort }}$$
examples:
  - source: Moments on the upper sheaves, divided by the efficiency.
    givens: {large: 340 mm, less: 30 mm, small: 310 mm, load: 2 kN, efficiency: 45 %}
    answers: {effort: 196.08 N}
