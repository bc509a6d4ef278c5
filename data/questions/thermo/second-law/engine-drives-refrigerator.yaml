title: A heat engine that drives a refrigerator
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  source: {from: 600, to: 1100, step: 50, unit: K}
  ambient: {of: [300, 305, 310], unit: K, exact: true}
  cold: {from: 245, to: 270, step: 5, unit: K, exact: true}
  engine_share: {of: [50, 55, 60, 70], unit: '%'}
  cop_share: {of: [40, 45, 50, 60], unit: '%'}
  cooling: {from: 20, to: 80, step: 10, unit: kW}
solver: thermo.second_law.engine_driven_refrigerator
text: >
  The whole output of a heat engine E drives a refrigerator R, which removes {{ cooling }} from a cold
  store at {{ cold }}. The engine takes heat from a source at {{ source }}, and both machines reject
  heat to the surroundings at {{ ambient }}. The efficiency of the engine is {{ engine_share }} of the
  Carnot value, and the COP of the refrigerator is {{ cop_share }} of the Carnot value.
figure: thermo.second_law.engine_driven_refrigerator
ask:
  power:
    prompt: The power input to the refrigerator
    unit: kW
    marks: 3
  heat_supplied:
    prompt: The rate at which the engine takes heat from the source
    unit: kW
    decimals: 1
    marks: 3
    follows: power / (engine_share * (1 - ambient / source))
    slips:
      - with: {engine_share: 1, cop_share: 1}
        why: That is for reversible machines; each here reaches only a part of its Carnot value.
      - value: heat_supplied * cold / ambient
        why: A refrigerator's Carnot COP has the cold temperature in its numerator, not the warm one.
      - value: power * efficiency
        why: The heat supplied is the work divided by the efficiency, not multiplied by it.
      - value: cooling / efficiency
        why: This divides the cooling load by the efficiency; the engine supplies only the work of the refrigerator.
      - value: heat_rejected
        why: That is the heat which both machines together reject to the surroundings.
  heat_rejected:
    prompt: The total rate of heat rejection to the surroundings
    unit: kW
    decimals: 1
    options_between: [cooling, 10 * heat_rejected]
    follows: heat_supplied + cooling
parts:
  - prompt: Determine the rate at which the engine takes heat from the source.
    asks: [power, heat_supplied]
  - prompt: Calculate the total rate of heat rejection to the surroundings.
    asks: [heat_rejected]
solution: |
  A Carnot refrigerator has the COP $T_L/(T_0 - T_L)$, and the power needed is the cooling load divided by the actual COP:

  $$\text{COP} = {{ cop_share|si }} \times \frac{ {{ cold|num }} }{ {{ ambient|num }} - {{ cold|num }} } = {{ cop }}, \qquad W = \frac{ {{ cooling|num }} }{ {{ cop }} } = {{ power }}$$
  ---
  The engine supplies this power. Its Carnot efficiency is $1 - T_0/T_H$, and the heat that it takes is $Q_1 = W/\eta$:

  $$\eta = {{ engine_share|si }} \times \left(1 - \frac{ {{ ambient|num }} }{ {{ source|num }} }\right) = {{ efficiency }}, \qquad Q_1 = \frac{ {{ power|num }} }{ {{ efficiency }} } = {{ heat_supplied }}$$
  ---
  No work leaves the two machines taken together, so the heat $Q_1$ from the source and the cooling load $Q_L$ are both rejected to the surroundings:
  $Q_0 = Q_1 + Q_L = {{ heat_supplied|num }} + {{ cooling|num }} = {{ heat_rejected }}$.
examples:
  - source: For reversible machines the entropy balance Q/900 + 50/250 = (Q + 50)/300 gives Q = 15 kW.
    givens: {source: 900 K, ambient: 300 K, cold: 250 K, engine_share: 100 %, cop_share: 100 %, cooling: 50 kW}
    answers: {heat_supplied: 15 kW, heat_rejected: 65 kW}
  - source: The reversible 15 kW of the case above, divided by both shares.
    givens: {source: 900 K, ambient: 300 K, cold: 250 K, engine_share: 60 %, cop_share: 50 %, cooling: 50 kW}
    answers: {power: 20 kW, heat_supplied: 50 kW, heat_rejected: 100 kW}
