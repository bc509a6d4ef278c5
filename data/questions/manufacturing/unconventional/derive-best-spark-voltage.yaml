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
    prompt: The optimum breakdown voltage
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
  - prompt: Show that the mean power delivered to the gap is a maximum when it breaks down at about 72% of the supply voltage.
    points:
      - each: 2
        of:
          - {text: 'The capacitor charges as $V = V_0(1 - e^{-x})$, with $x = t/RC$.', terms: [RC | time constant]}
          - {text: 'The mean power is the stored energy over the charging time, $V_0^2(1 - e^{-x})^2/2Rx$.', terms: [energy]}
          - {text: 'Its derivative vanishes when $e^x = 1 + 2x$, at $x = 1.2564$.', terms: [1.2564 | 1.26]}
    answer: |
      With a supply voltage $V_0$, the charging current is $C\,dV/dt = (V_0 - V)/R$. Integrating from $V = 0$,

      $$V = V_0(1 - e^{-x}), \qquad x = \frac{t}{RC}$$

      If the gap breaks down at the time $t$, each spark delivers the stored energy $CV^2/2$, so the mean power is

      $$P = \frac{CV^2}{2t} = \frac{V_0^2}{2R}\,\frac{(1 - e^{-x})^2}{x}$$

      Putting $dP/dx = 0$ gives $2x(1 - e^{-x})e^{-x} = (1 - e^{-x})^2$, or $e^x = 1 + 2x$. By trial, $x = 1.2564$. So $V/V_0 = 1 - e^{-1.2564} = 0.7153$, or about 72%.
  - prompt: For that setting, calculate the breakdown voltage, the time between sparks, the energy of each spark and the mean power.
    asks: [spark, period, energy, power]
  - prompt: Explain how a larger capacitor would change the power and the surface finish.
    points:
      - each: 1
        of:
          - {text: The mean power is unchanged., terms: [unchanged | same | independent]}
          - {text: 'Fewer, larger sparks leave a rougher surface.', terms: [rougher | rough | poorer]}
    answer: |
      The energy of a spark, $CV^2/2$, and the time between sparks, $1.2564RC$, are both proportional to $C$, so the mean power is unchanged. But it is delivered in fewer, larger sparks. Each melts a deeper crater, so the surface is rougher. A small capacitor is therefore used for finishing.
  - prompt: Explain how a spark removes metal, and state two drawbacks of the relaxation circuit.
    points:
      - of:
          - {text: The dielectric ionises and the discharge melts and vaporises a small volume., terms: [melts | vaporises | melting]}
      - take: 2
        of:
          - {text: The removal rate is low because most of the cycle is spent in charging., terms: [low | idle | slow]}
          - {text: Tool wear is high., terms: [wear]}
          - {text: The energy and frequency of the sparks cannot be set independently., terms: [independently | separately]}
    answer: >
      At the breakdown voltage the dielectric ionises where the gap is narrowest. The discharge heats a small spot to several thousand degrees, and melts and
      vaporises the metal there. When the plasma channel collapses, the melt is ejected and flushed away, leaving a crater. In a relaxation circuit most of
      each cycle is spent in charging, so the removal rate is low; and the short pulses of high peak current cause heavy tool wear. Also, the energy and frequency of the sparks cannot be set independently. Any two of these drawbacks are sufficient.
solution: |
  The optimum breakdown voltage is $V = 0.7153V_0 = 0.7153 \times {{ supply|num }} = {{ spark }}$.
  ---
  With $C$ in µF, the time between sparks is $t = 1.2564RC = 1.2564 \times {{ resistance|num }} \times {{ capacitance|num }} = {{ period }}$.
  ---
  The energy of a spark is $E = \frac12CV^2 = \frac12 \times {{ capacitance|num }} \times {{ spark|num }}^2\text{ µJ} = {{ energy }}$.
  ---
  The mean power is $P = E/t = {{ energy }}/{{ period }} = {{ power }}$.
examples:
  - source: Numerical maximisation of the power, with the charging time by integration.
    givens: {supply: 200 V, resistance: 40 Ω, capacitance: 20 µF}
    answers: {spark: 143.0664 V, period: 1005.145 µs, energy: 204.6799 mJ, power: 203.6322 W}
