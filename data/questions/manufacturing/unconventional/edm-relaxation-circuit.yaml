title: Mean power of an RC circuit in EDM
exams: [gate, ese]
difficulty: medium
level: multi-step
family: edm-circuit
givens:
  supply_voltage: {of: [180, 200, 220, 240, 250], unit: V}
  spark_voltage: {from: 120, to: 190, step: 10, unit: V}
  resistance: {of: [25, 30, 40, 50, 60, 80], unit: Ω}
  capacitance: {of: [10, 15, 20, 25, 30, 40], unit: µF}
solver: manufacturing.unconventional.relaxation_circuit
require: [0.67 * supply_voltage < spark_voltage < 0.85 * supply_voltage]
text: >
  In an electric discharge machine with a relaxation circuit, a {{ supply_voltage }} DC supply charges a capacitor of
  {{ capacitance }} through a resistance of {{ resistance }}. The gap breaks down at {{ spark_voltage }}, and the capacitor then
  discharges completely in a negligible time.
ask:
  charging_time: {prompt: The time between sparks, unit: ms, marks: 2}
  energy: {prompt: The energy of one spark, unit: mJ, decimals: 1, marks: 1}
  power:
    prompt: The mean power delivered to the gap
    unit: W
    decimals: 1
    marks: 2
    follows: energy / charging_time
    slips:
      - {value: 2 * power, why: 'A capacitor stores $CV^2/2$, not $CV^2$.'}
      - {value: power * (supply_voltage / spark_voltage)^2, why: 'The capacitor reaches the breakdown voltage, not the supply voltage.'}
      - {value: energy / time_constant, why: 'The charging time is $RC\ln[V_0/(V_0 - V_d)]$, not $RC$.'}
      - {value: power * ln(10), why: 'The charging time takes the natural logarithm, not that to base 10.'}
      - {value: power / 2, why: 'The discharge takes no time, so a cycle lasts one charging time, not two.'}
parts:
  - Determine the time between sparks, the energy of each spark and the mean power delivered to the gap.
solution: |
  The capacitor's voltage rises as $V_0(1 - e^{-t/RC})$, where $V_0$ is the supply voltage and $RC = {{ resistance|num }} \times {{ capacitance|num }} \times 10^{-6}\ \text{s} = {{ time_constant }}$. It reaches the breakdown voltage $V_d$ at

  $$t = RC\ln\frac{V_0}{V_0 - V_d} = {{ time_constant|num }}\ln\frac{ {{ supply_voltage|num }} }{ {{ supply_voltage|num }} - {{ spark_voltage|num }} } = {{ charging_time }}$$
  ---
  Each spark releases the energy stored at the breakdown voltage:

  $$E = \tfrac{1}{2}CV_d^2 = \tfrac{1}{2} \times {{ capacitance|num }} \times 10^{-6} \times {{ spark_voltage|num }}^2\ \mathrm{J} = {{ energy }}$$
  ---
  There is one spark in each charging time, so the mean power is

  $$P = \frac{E}{t} = \frac{ {{ energy|num }} }{ {{ charging_time|num }} } = {{ power }}$$
examples:
  - source: The circuit's differential equation integrated to breakdown with scipy's solve_ivp.
    givens: {supply_voltage: 200 V, spark_voltage: 150 V, resistance: 50 Ω, capacitance: 20 µF}
    answers: {charging_time: 1.3863 ms, energy: 225 mJ, power: 162.30 W}
