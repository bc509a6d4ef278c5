title: Martensite after a quench from between the critical temperatures
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  carbon: {from: 0.12, to: 0.3, step: 0.02}
  austenite: {from: 0.4, to: 0.6, step: 0.02}
  ferrite: {from: 0.01, to: 0.02, step: 0.005}
let:
  martensite: {formula: (carbon - ferrite)/(austenite - ferrite), unit: '%'}
text: A plain carbon steel with {{ carbon }} % carbon is held to equilibrium at a temperature at which the ferrite boundary
  is at {{ ferrite }} % carbon and the $A_3$ line is at {{ austenite }} % carbon. It is then quenched faster than the critical
  rate to below $M_f$. The eutectoid is at 0.8 % carbon.
ask:
  martensite:
    prompt: The percentage of martensite by mass
    unit: '%'
    decimals: 1
    options_between: ['0', '1']
    slips:
    - {value: 1 - martensite, why: That is the share of ferrite.}
    - {value: (carbon - ferrite)/(0.8 - ferrite), why: That is about the share of pearlite after slow cooling.}
    - {value: (0.8 - carbon)/(0.8 - ferrite), why: That is about the share of free ferrite after slow cooling.}
    - {value: carbon/austenite, why: The carbon in the ferrite was neglected.}
    - {value: (carbon - ferrite)/(austenite + carbon), why: The divisor must be the length of the tie line.}
solution: |
  Only austenite turns into martensite; the ferrite is unchanged by the quench. The lever rule at the holding temperature gives $({{ carbon }} - {{ ferrite }})/({{ austenite }} - {{ ferrite }}) = {{ martensite }}$.
examples:
- source: Bisection on the carbon balance.
  givens: {carbon: 0.12, austenite: 0.4, ferrite: 0.01}
  answers: {martensite: 28.2051 %}
