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
text: A plain carbon steel with {{ carbon }}% carbon is held to equilibrium at a temperature at which the ferrite boundary
  is at {{ ferrite }}% carbon and the $A_3$ line is at {{ austenite }}% carbon. It is then quenched faster than the critical
  rate to below $M_f$. The eutectoid is at 0.8% carbon.
ask:
  martensite:
    prompt: The percentage of martensite by mass
    unit: '%'
    decimals: 1
    options_between: ['0', '1']
    slips:
    - {value: 1 - martensite, why: This is the fraction of ferrite; the fraction of austenite uses the opposite arm of the lever.}
    - {value: (carbon - ferrite)/(0.8 - ferrite), why: 'This ends the tie line at 0.8 %, which gives the pearlite after slow cooling; here it ends on the $A_3$ line.'}
    - {value: (0.8 - carbon)/(0.8 - ferrite), why: 'This is the proeutectoid ferrite after slow cooling; here the tie line ends on the $A_3$ line, and the austenite is wanted.'}
    - {value: carbon/austenite, why: 'This neglects the carbon in the ferrite, and so starts the tie line at zero.'}
    - {value: (carbon - ferrite)/(austenite + carbon), why: This divides by the sum of the carbon contents of austenite and steel; the divisor is the length of the tie line.}
solution: |
  Only austenite changes to martensite; the ferrite is unchanged by the quench. So the fraction of martensite is that of austenite at the holding temperature, and the eutectoid composition does not matter.
  With $C_0$, $C_\alpha$ and $C_\gamma$ the carbon contents of the steel, the ferrite and the austenite (on the $A_3$ line), the lever rule gives

  $$W = \frac{C_0 - C_\alpha}{C_\gamma - C_\alpha} = \frac{ {{ carbon }} - {{ ferrite }} }{ {{ austenite }} - {{ ferrite }} } = {{ martensite }}$$
examples:
- source: Bisection on the carbon balance.
  givens: {carbon: 0.12, austenite: 0.4, ferrite: 0.01}
  answers: {martensite: 28.2051 %}
