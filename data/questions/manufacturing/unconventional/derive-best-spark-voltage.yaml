title: Spark voltage for maximum power in a relaxation circuit
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: edm-circuit
givens:
  supply: {from: 160, to: 260, step: 10, unit: V}
  resistance: {from: 20, to: 60, step: 5, unit: Ω}
  capacitance: {from: 10, to: 30, step: 5, unit: µF}
let:
  spark: {formula: 0.71533 * supply, unit: V}
  period: {formula: 1.256443 * resistance * capacitance, unit: µs}
  energy: {formula: capacitance * spark^2 / 2, unit: mJ}
  power: {formula: energy / period, unit: W}
forms: [long]
text: >
  In an EDM machine, a {{ supply }} DC supply charges a capacitor of {{ capacitance }} through {{ resistance }}. Each spark discharges it fully in negligible
  time.
ask:
  spark:
    prompt: The best breakdown voltage
    unit: V
    decimals: 1
  period:
    prompt: The time between sparks
    unit: µs
    decimals: 0
  energy:
    prompt: The energy of a spark
    unit: mJ
    decimals: 1
    follows: capacitance * spark^2 / 2
  power:
    prompt: The mean power
    unit: W
    decimals: 1
    follows: energy / period
    slips:
      - {value: 2 * power, why: The stored energy is $CV^2/2$.}
      - {value: supply^2 / resistance, why: That is the power at the first instant of charging.}
      - {value: power * (supply / spark)^2, why: The capacitor charges only to the breakdown voltage.}
parts:
  - prompt: Show that the mean power delivered to the gap is greatest when it breaks down at about 72 % of the supply voltage.
    points:
      - each: 2
        of:
          - {text: 'The capacitor charges as $V = V_0(1 - e^{-x})$, with $x = t/RC$.', terms: [RC | time constant]}
          - {text: 'The mean power is the stored energy over the charging time, $V_0^2(1 - e^{-x})^2/2Rx$.', terms: [energy]}
          - {text: 'Its derivative vanishes when $e^x = 1 + 2x$, at $x = 1.2564$.', terms: [1.2564 | 1.26]}
    answer: >
      The capacitor charges as $V = V_0(1 - e^{-x})$, where $x = t/RC$. The mean power is the energy $CV^2/2$ over the time $t$, or $V_0^2(1 - e^{-x})^2/2Rx$.
      Its derivative vanishes when $e^x = 1 + 2x$. By trial $x = 1.2564$, so $V/V_0 = 0.715$.
  - prompt: For that setting, calculate the time between sparks, the energy of each and the mean power.
    asks: [spark, period, energy, power]
  - prompt: Explain how a larger capacitor would change the power and the surface finish.
    points:
      - each: 1
        of:
          - {text: The mean power is unchanged., terms: [unchanged | same | independent]}
          - {text: 'Fewer, larger sparks leave a rougher surface.', terms: [rougher | rough | poorer]}
    answer: >
      The energy and the period both grow with $C$, so the power is unchanged. The craters are larger, so the surface is rougher.
solution: |
  The best breakdown voltage is $0.7153 \times {{ supply|num }} = {{ spark }}$.
  ---
  Charging to it takes $1.2564RC = 1.2564 \times {{ resistance|num }} \times {{ capacitance|num }} = {{ period }}$.
  ---
  Each spark releases $\frac12 \times {{ capacitance|num }} \times {{ spark|num }}^2\text{ µJ} = {{ energy }}$.
  ---
  The mean power is ${{ energy }}/{{ period }} = {{ power }}$.
examples:
  - source: Numerical maximisation of the power, with the charging time by integration.
    givens: {supply: 200 V, resistance: 40 Ω, capacitance: 20 µF}
    answers: {spark: 143.0664 V, period: 1005.145 µs, energy: 204.6799 mJ, power: 203.6322 W}
