title: Reading a pie chart
exams: [gate]
difficulty: easy
level: direct
givens:
  heads: {of: [[Materials, Wages, Power, Transport, Other]]}
  materials: {from: 30, to: 40, step: 2, unit: '%', exact: true}
  wages: {from: 20, to: 28, step: 1, unit: '%', exact: true}
  power: {from: 12, to: 18, step: 1, unit: '%', exact: true}
  transport: {from: 8, to: 12, step: 1, unit: '%', exact: true}
  scale: {of: [2, 3, 4, 5], exact: true}
  power_cost: {formula: 100 * power * scale, exact: true}
let:
  shares: {formula: '[materials, wages, power, transport, 1 - materials - wages - power - transport]', unit: '%'}
  gap: {formula: materials - transport, unit: '%'}
  total: power_cost / power
  excess: total * gap
require: ['shares[4] > 0.075', 'shares[4] < 0.2', abs(gap - wages) > 0.005]
text: >
  The pie chart shows how a factory's costs for a year were divided. The factory spent
  ₹{{ power_cost }} lakh on power.
figure: aptitude.quantitative.budget_pie
unprinted: [materials, power, transport]
ask:
  excess:
    prompt: The amount, in lakhs of rupees, by which the cost of materials exceeded that of transport
    tolerance: exact
    slips:
      - value: total * materials
        why: That is the whole cost of materials.
      - value: total * (materials + transport)
        why: The two costs are to be subtracted, not added.
      - value: 100 * gap
        why: That is the difference in percentage points, not in rupees.
      - value: total * transport
        why: That is the cost of transport.
      - value: total
        why: That is the total cost for the year.
      - value: total * (materials - power)
        why: That subtracts the cost of power, not that of transport.
solution: |
  Power is {{ power }} of the total, so the total is ${{ power_cost }}/{{ power|si }} = {{ total }}$ lakh.
  Materials exceed transport by ${{ materials|num }} - {{ transport|num }} = {{ gap|num }}$ per cent of the
  total, which is ${{ gap|si }} \times {{ total }} = {{ excess }}$ lakh rupees.
examples:
  - source: Each 1 % is 3 lakh, so materials cost 108 lakh and transport 30 lakh.
    givens: {materials: 36 %, wages: 25 %, power: 15 %, transport: 10 %, power_cost: 45}
    answers: {excess: 78}
