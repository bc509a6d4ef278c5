title: Ingate area from the choke and the gating ratio
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  mass: {from: 40, to: 120, step: 10, unit: kg}
  time: {from: 12, to: 24, step: 2, unit: s}
  head: {from: 150, to: 300, step: 50, unit: mm}
  discharge: {of: [0.7, 0.75, 0.8]}
  density: 7000 kg/m^3
  runner: {of: [2, 3], exact: true}
  gates: {of: [3, 4], exact: true}
require: [gates > runner]
let:
  speed: {formula: sqrt(2 * g * head), unit: m/s}
  choke: {formula: mass / (density * time * discharge * speed), unit: mm^2}
  area: {formula: choke * gates / 2, unit: mm^2}
spare: [runner]
text: >
  A mould takes {{ mass }} of iron of density {{ density }} in {{ time }}, under a constant effective head of {{ head }}. The gating ratio is 1 : {{ runner
  }} : {{ gates }}, the discharge coefficient at the choke is {{ discharge }}, and there are two equal ingates. Take $g = 9.81$ m/s².
ask:
  area:
    prompt: The cross-sectional area of each ingate
    unit: mm^2
    decimals: 0
    slips:
      - {value: 2 * area, why: That is the area of both ingates together.}
      - {value: choke * runner / 2, why: 'The ratio runs sprue : runner : ingates, so the last term is needed.'}
      - {value: area * discharge, why: 'Losses lower the flow, so the area must be divided by the discharge coefficient.'}
      - {value: area * sqrt(2), why: 'The ideal speed is $\sqrt{2gh}$, not $\sqrt{gh}$.'}
      - {value: choke / 2, why: 'This takes the ingates as the choke; the choke is the smaller sprue base.'}
      - {value: area / discharge, why: This divides by the discharge coefficient twice; it applies only at the choke.}
solution: |
  The gating ratio is sprue : runner : ingates. The smallest section, here the sprue base, is the choke, and the runner area does not matter. The ideal velocity at the choke is $v = \sqrt{2gh} = \sqrt{2 \times 9.81 \times {{ head|num('m') }} } = {{ speed }}$.
  ---
  By continuity, to pass the mass $m$ in the time $t$ with a discharge coefficient $C_d$, the choke needs the area

  $$A_c = \frac{m}{\rho t C_d v} = \frac{ {{ mass|num }} }{ {{ density|num }} \times {{ time|num }} \times {{ discharge }} \times {{ speed|num }} }\text{ m}^2 = {{ choke }}$$
  ---
  The ingates total {{ gates }} times the choke, so each has ${{ gates }} \times {{ choke|num }}/2 = {{ area }}$.
examples:
  - source: Root search for the choke that delivers the mass in the time, with the speed from free fall.
    givens: {mass: 80 kg, time: 16 s, head: 200 mm, discharge: 0.8, runner: 2, gates: 4}
    answers: {area: 901.4621 mm^2}
