title: Closed feed heater drained to the condenser
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  h1: {from: 3250, to: 3450, step: 50, unit: kJ/kg}
  h2: {from: 2700, to: 2850, step: 50, unit: kJ/kg}
  h3: {from: 2150, to: 2300, step: 50, unit: kJ/kg}
  h4: {of: [168, 192], unit: kJ/kg}
  h5: {of: [605, 640, 697], unit: kJ/kg}
let:
  bled: (h5 - h4) / (h2 - h5)
  work: {formula: h1 - h2 + (1 - bled) * (h2 - h3), unit: kJ/kg}
  efficiency: {formula: work / (h1 - h5), unit: '%'}
text: In the steam plant shown, the drain of the closed feed heater is throttled to the condenser. Neglect the work of the
  pump P.
figure: thermo.cycle_charts.closed_heater
ask:
  bled:
    prompt: The fraction of steam bled
    decimals: 3
    marks: 3
  work:
    prompt: The work per kilogram of boiler steam
    unit: kJ/kg
    decimals: 0
    marks: 2
    follows: h1 - h2 + (1 - bled) * (h2 - h3)
  efficiency:
    prompt: The thermal efficiency of the cycle
    unit: '%'
    decimals: 1
    tolerance: 0.3
    within: [0, 100]
    marks: 2
    follows: work / (h1 - h5)
    slips:
      - value: (h1 - h2 + (1 - 0) * (h2 - h3)) / (h1 - h5)
        why: This expands all the steam to the condenser, but the bled steam does no work after it leaves the turbine.
      - value: work / (h1 - h4)
        why: This takes the heat supplied as $h_1 - h_4$, but the feed enters the boiler from the heater, at $h_5$.
      - value: (1 - bled) * (h1 - h3) / (h1 - h5)
        why: This leaves out the work that the bled steam does from state 1 to state 2.
      - value: 1 - efficiency
        why: This is the fraction of the heat supplied that is rejected, $1 - \eta$.
      - value: (h1 - h3) / h1
        why: That leaves out both the bleeding and the enthalpy of the feed.
      - value: (h1 - h3) / (h1 - h4)
        why: This is the efficiency of the simple Rankine cycle, with no steam bled.
      - value: (1 - bled) * (h1 - h3) / (h1 - h4)
        why: This leaves out the work of the bled steam, and takes the feed as entering the boiler from the condenser.
parts:
  - prompt: Determine the fraction of the steam that is bled.
    asks: [bled]
  - prompt: Calculate the work per kilogram of boiler steam and the thermal efficiency.
    asks: [work, efficiency]
  - prompt: State one advantage and one disadvantage of a closed heater compared with an open heater.
    points:
      - of:
          - {text: It needs no separate pump., terms: [pump | pumps]}
          - {text: 'It transfers heat less well, costs more and does not deaerate.', terms: [tube | tubes | cost | costlier | deaerate | temperature difference]}
    answer: >
      The two streams do not mix and can be at different pressures, so a closed heater needs no separate pump. But its tubes make
      it costlier, and in practice the temperature difference across them leaves the feed below the saturation temperature of the bled steam.
solution: |
  Let $y$ kg be bled for each kilogram of boiler steam. The drain rejoins the condensate, so the whole kilogram of feed is heated from $h_4$ to $h_5$. The energy balance on the heater is $y(h_2 - h_6) = h_5 - h_4$, and here $h_6 = h_5$.

  $$y = \frac{h_5 - h_4}{h_2 - h_5} = \frac{ {{ h5|num }} - {{ h4|num }} }{ {{ h2|num }} - {{ h5|num }} } = {{ bled }}$$
  ---
  All the steam expands from 1 to 2, but only $1 - y$ kg expands from 2 to 3.

  $$w = h_1 - h_2 + (1 - y)\,(h_2 - h_3) = {{ h1|num }} - {{ h2|num }} + (1 - {{ bled }}) \times ({{ h2|num }} - {{ h3|num }}) = {{ work }}$$
  ---
  The boiler heats the feed from $h_5$ to $h_1$, and the efficiency is the work divided by this heat.

  $$\eta = \frac{w}{h_1 - h_5} = \frac{ {{ work|num }} }{ {{ h1|num }} - {{ h5|num }} } = {{ efficiency }}$$
examples:
  - source: The heater's balance by root finding, and the work from the condenser's heat.
    givens: {h1: 3400 kJ/kg, h2: 2850 kJ/kg, h3: 2250 kJ/kg, h4: 192 kJ/kg, h5: 697 kJ/kg}
    answers: {bled: 0.23456, work: 1009.3 kJ/kg, efficiency: 37.339 %}
