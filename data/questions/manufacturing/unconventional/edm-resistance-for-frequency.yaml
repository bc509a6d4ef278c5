title: Charging resistance for a spark frequency in EDM
exams: [gate, ese]
difficulty: medium
level: multi-step
family: edm-circuit
givens:
  supply: {from: 180, to: 240, step: 20, unit: V}
  spark: {from: 130, to: 170, step: 10, unit: V}
  capacitance: {of: [5, 8, 10, 15], unit: µF}
  frequency: {from: 500, to: 2000, step: 250, unit: Hz}
let:
  constants: ln(supply / (supply - spark))
  resistance: {formula: 1 / (frequency * capacitance * constants), unit: Ω}
require: [spark > 0.68 * supply, spark < 0.86 * supply]
text: >
  A relaxation circuit for EDM has a {{ supply }} DC supply and a capacitor of {{ capacitance }}. The gap breaks down at {{ spark }}, and the capacitor
  then discharges fully in negligible time.
ask:
  resistance:
    prompt: The charging resistance for a spark frequency of {{ frequency }}
    unit: Ω
    decimals: 1
    slips:
      - {value: resistance * constants, why: 'This takes the charging time as $RC$; it is $RC\ln[V_0/(V_0 - V_d)]$.'}
      - {value: resistance * constants / ln(supply / spark), why: That is the law of a discharging capacitor.}
      - {value: resistance * ln(10), why: 'The logarithm is natural, not to base 10.'}
      - {value: resistance / (2 * pi), why: 'The period is $1/f$, with no factor of $2\pi$.'}
      - {value: resistance / 2, why: 'The discharge takes no time, so charging has the whole period and not half.'}
      - {value: resistance * constants * (supply - spark) / supply, why: 'This uses the ratio $V_0/(V_0 - V_d)$ itself in place of its logarithm.'}
solution: |
  From the supply $V_0$, the capacitor charges as $V = V_0(1 - e^{-t/RC})$. It reaches the breakdown voltage $V_d$ when

  $$\frac{t}{RC} = \ln\frac{V_0}{V_0 - V_d} = \ln\frac{ {{ supply|num }} }{ {{ supply|num }} - {{ spark|num }} } = {{ constants }}$$
  ---
  The discharge takes no time, so $t = 1/f$, where $f$ is the spark frequency. Hence

  $$R = \frac{1}{fC \times {{ constants }} } = \frac{1}{ {{ frequency|num }} \times {{ capacitance|num }} \times 10^{-6} \times {{ constants }} } = {{ resistance }}$$
examples:
  - source: The charging time integrated from the current, and set equal to the period.
    givens: {supply: 200 V, spark: 150 V, capacitance: 10 µF, frequency: 1000 Hz}
    answers: {resistance: 72.13475 Ω}
