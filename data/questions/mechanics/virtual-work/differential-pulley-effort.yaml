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
    prompt: The effort required
    unit: N
    decimals: 0
    slips:
      - {value: 2 * effort, why: 'This takes the velocity ratio as $D/(D - d)$, but the load rises by only half the shortening of the loop.'}
      - {value: load / ratio, why: That is the effort without friction.}
      - {value: load * efficiency / ratio, why: 'This multiplies the ideal effort by the efficiency; friction increases the effort, so it must be divided.'}
      - {value: effort * large / small, why: 'This takes the velocity ratio as $2d/(D - d)$, but the effort chain runs on the larger sheave.'}
      - {value: effort / 2, why: 'This takes the velocity ratio as $4D/(D - d)$, counting the movable pulley twice.'}
solution: |
  In one revolution of the sheaves, of diameters $D$ and $d$, the effort moves $\pi D$. The loop that carries the load shortens by $\pi(D - d)$, so the load rises by half of that. The velocity ratio is

  $$VR = \frac{2D}{D - d} = \frac{2 \times {{ large|num }} }{ {{ large|num }} - {{ small|num }} } = {{ ratio }}$$

  The efficiency is the mechanical advantage $W/P$ divided by the velocity ratio, so

  $$P = \frac{W}{VR \times \eta} = \frac{ {{ load|si }} }{ {{ ratio }} \times {{ efficiency|si }} } = {{ effort }}$$
examples:
  - source: Moments on the upper sheaves, divided by the efficiency.
    givens: {large: 340 mm, less: 30 mm, small: 310 mm, load: 2 kN, efficiency: 45 %}
    answers: {effort: 196.08 N}
