title: Blow of a pile driver
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: impact
givens:
  hammer: {from: 600, to: 1200, step: 100, unit: kg}
  pile: {from: 300, to: 500, step: 50, unit: kg}
  height: {from: 1.2, to: 2.4, step: 0.3, unit: m}
  sink: {from: 60, to: 140, step: 20, unit: mm}
let:
  speed: sqrt(2 * g * height)
  common: hammer * speed / (hammer + pile)
  kept: {formula: (hammer + pile) * common^2 / 2, unit: kJ}
  lost: hammer * g * height - kept
  resistance: kept / sink + (hammer + pile) * g
  time: 2 * sink / common
forms: [long]
text: >
  A hammer of mass {{ hammer }} falls freely through {{ height }} on to a pile of mass {{ pile }}, and does not
  rebound. The blow drives the pile {{ sink }} into the ground against a constant resistance. Take $g = 9.81$ m/s².
ask:
  speed:
    prompt: The speed of the hammer before impact
    unit: m/s
    decimals: 2
  common:
    prompt: The common speed after impact
    unit: m/s
    decimals: 2
    follows: hammer * speed / (hammer + pile)
  lost:
    prompt: The energy lost in the impact
    unit: kJ
    decimals: 2
    follows: hammer * g * height - kept
  resistance:
    prompt: The resistance of the ground
    unit: kN
    decimals: 1
    marks: 4
    follows: kept / sink + (hammer + pile) * g
    slips:
      - {value: kept / sink, why: The weights also do work as the pile sinks.}
      - {value: hammer * g * height / sink, why: Energy is lost in the impact.}
      - {value: resistance + kept / sink, why: The kinetic energy has the factor 1/2.}
  time:
    prompt: The time for which the pile moves
    unit: s
    decimals: 4
    follows: 2 * sink / common
parts:
  - prompt: Show that, when a hammer of mass $M$ strikes a pile of mass $m$ without rebound, the fraction of its kinetic energy that is lost is $m/(M + m)$.
    points:
      - of:
          - {text: 'Momentum is conserved, so the common velocity is $v = Mu/(M + m)$.', terms: [momentum]}
          - {text: 'The kinetic energy that remains is $M/(M + m)$ of the initial value.', terms: [remains | remaining | after | final, initial | before]}
    answer: |
      The impact is so brief that the impulses of the weights and the ground are negligible, and momentum is conserved. If the hammer
      strikes at $u$, the common velocity is $v = Mu/(M + m)$. The kinetic energy that remains is

      $$\frac12(M + m)v^2 = \frac{M}{M + m} \times \frac12 Mu^2$$

      The fraction of the initial energy $Mu^2/2$ that is lost is therefore $1 - M/(M + m) = m/(M + m)$.
  - prompt: Determine the speed of the pile just after the impact, and the energy lost in the impact.
    asks: [speed, common, lost]
  - prompt: Calculate the resistance of the ground, and the time for which the pile moves.
    asks: [resistance, time]
solution: |
  The hammer falls freely through a height $h$, so it strikes at

  $$u = \sqrt{2gh} = \sqrt{2 \times 9.81 \times {{ height|num }} } = {{ speed }}$$
  ---
  By conservation of momentum, the common speed is

  $$v = \frac{Mu}{M + m} = \frac{ {{ hammer|num }} \times {{ speed|num }} }{ {{ hammer|num }} + {{ pile|num }} } = {{ common }}$$
  ---
  The kinetic energy just after the impact is

  $$E = \tfrac12(M + m)v^2 = \tfrac12({{ hammer|num }} + {{ pile|num }}) \times {{ common|num }}^2\ \text{J} = {{ kept }}$$

  Just before the impact it was $Mgh$, so the loss is

  $$Mgh - E = ({{ hammer|num }} \times 9.81 \times {{ height|num }} - {{ kept|si }})\ \text{J} = {{ lost }}$$
  ---
  Over the penetration $s$, the work against the resistance $R$ equals the kinetic energy plus the work done by the weights: $Rs = E + (M + m)gs$. So

  $$R = \frac{E}{s} + (M + m)g = \left[\frac{ {{ kept|si }} }{ {{ sink|si }} } + ({{ hammer|num }} + {{ pile|num }}) \times 9.81\right]\text{N} = {{ resistance }}$$
  ---
  The retardation is uniform, so the mean speed is $v/2$, and

  $$t = \frac{2s}{v} = \frac{2 \times {{ sink|si }} }{ {{ common|num }} } = {{ time }}$$
examples:
  - source: The fall and the penetration integrated numerically, with the loss from the reduced mass.
    givens: {hammer: 1100 kg, pile: 450 kg, height: 1.8 m, sink: 80 mm}
    answers: {speed: 5.9427 m/s, common: 4.2174 m/s, lost: 5.6392 kJ, resistance: 187.51 kN, time: 0.037938 s}
