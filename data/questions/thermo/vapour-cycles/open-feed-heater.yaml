title: Steam bled to an open feed-water heater
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  heater:
    rows:
      - {pressure: 300 kPa, steam_temperature: 160 °C, steam_enthalpy: 2782.6 kJ/kg, water_enthalpy: 176.2 kJ/kg, hf: 561.4 kJ/kg}
      - {pressure: 300 kPa, steam_temperature: 200 °C, steam_enthalpy: 2865.9 kJ/kg, water_enthalpy: 226.3 kJ/kg, hf: 561.4 kJ/kg}
      - {pressure: 400 kPa, steam_temperature: 180 °C, steam_enthalpy: 2818.6 kJ/kg, water_enthalpy: 176.2 kJ/kg, hf: 604.7 kJ/kg}
      - {pressure: 400 kPa, steam_temperature: 220 °C, steam_enthalpy: 2902.6 kJ/kg, water_enthalpy: 226.4 kJ/kg, hf: 604.7 kJ/kg}
      - {pressure: 500 kPa, steam_temperature: 200 °C, steam_enthalpy: 2855.8 kJ/kg, water_enthalpy: 176.3 kJ/kg, hf: 640.1 kJ/kg}
      - {pressure: 500 kPa, steam_temperature: 240 °C, steam_enthalpy: 2940.2 kJ/kg, water_enthalpy: 226.5 kJ/kg, hf: 640.1 kJ/kg}
      - {pressure: 600 kPa, steam_temperature: 220 °C, steam_enthalpy: 2893.9 kJ/kg, water_enthalpy: 176.4 kJ/kg, hf: 670.4 kJ/kg}
      - {pressure: 600 kPa, steam_temperature: 260 °C, steam_enthalpy: 2978.5 kJ/kg, water_enthalpy: 226.6 kJ/kg, hf: 670.4 kJ/kg}
      - {pressure: 800 kPa, steam_temperature: 250 °C, steam_enthalpy: 2950.4 kJ/kg, water_enthalpy: 176.6 kJ/kg, hf: 720.9 kJ/kg}
      - {pressure: 800 kPa, steam_temperature: 290 °C, steam_enthalpy: 3035.7 kJ/kg, water_enthalpy: 226.7 kJ/kg, hf: 720.9 kJ/kg}
      - {pressure: 1000 kPa, steam_temperature: 280 °C, steam_enthalpy: 3008.6 kJ/kg, water_enthalpy: 176.8 kJ/kg, hf: 762.5 kJ/kg}
      - {pressure: 1000 kPa, steam_temperature: 320 °C, steam_enthalpy: 3094.4 kJ/kg, water_enthalpy: 226.9 kJ/kg, hf: 762.5 kJ/kg}
  feed_flow: {from: 20, to: 150, step: 5, unit: kg/s}
solver: thermo.vapour_cycles.open_feed_heater
text: >
  An insulated open feed-water heater receives steam bled from the turbine, with an enthalpy of
  {{ steam_enthalpy }}. The steam mixes with condensate whose
  enthalpy is {{ water_enthalpy }}. Saturated water ($h_f = {{ hf }}$) leaves the heater at
  {{ feed_flow }}.
ask:
  bled_flow:
    prompt: The rate at which steam is bled from the turbine
    unit: kg/s
    options_between: [0, feed_flow]
    slips:
      - value: feed_flow * (hf - water_enthalpy) / (steam_enthalpy - hf)
        why: The flow given is that of the mixture leaving, not that of the condensate entering.
      - value: feed_flow * hf / steam_enthalpy
        why: This is $\dot mh_f/h_s$, which leaves out the enthalpy that the condensate brings in.
      - value: feed_flow * (hf - water_enthalpy) / steam_enthalpy
        why: The bled steam replaces an equal mass of condensate, so the divisor is $h_s - h_c$.
      - value: feed_flow - bled_flow
        why: That is the flow of condensate into the heater.
solution: |
  If a fraction $y$ of the outflow is bled steam of enthalpy $h_s$, and the rest is condensate of enthalpy $h_c$, the energy balance is $y h_s + (1 - y) h_c = h_f$. Hence

  $$y = \frac{h_f - h_c}{h_s - h_c} = \frac{ {{ hf|num }} - {{ water_enthalpy|num }} }{ {{ steam_enthalpy|num }} - {{ water_enthalpy|num }} } = {{ bled_share }}$$
  ---
  Multiplying by the outflow, the steam bled is $y\dot m = {{ bled_share }} \times {{ feed_flow|num }} = {{ bled_flow }}$.
examples:
  - source: The flow at which CoolProp gives the mixture at 500 kPa the entropy of saturated water.
    givens: {pressure: 500 kPa, steam_temperature: 200 °C, feed_flow: 100 kg/s}
    answers: {bled_flow: 17.308 kg/s}
