title: Power of a back-pressure cogeneration plant
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  table:
    rows:
      - {p1: 40 bar, t1: 400 °C, p2: 2 bar, h1: 3214 kJ/kg, h2s: 2566 kJ/kg, h3: 505 kJ/kg}
      - {p1: 40 bar, t1: 400 °C, p2: 4 bar, h1: 3214 kJ/kg, h2s: 2686 kJ/kg, h3: 605 kJ/kg}
      - {p1: 60 bar, t1: 450 °C, p2: 2 bar, h1: 3303 kJ/kg, h2s: 2547 kJ/kg, h3: 505 kJ/kg}
      - {p1: 60 bar, t1: 450 °C, p2: 4 bar, h1: 3303 kJ/kg, h2s: 2666 kJ/kg, h3: 605 kJ/kg}
      - {p1: 80 bar, t1: 500 °C, p2: 2 bar, h1: 3399 kJ/kg, h2s: 2549 kJ/kg, h3: 505 kJ/kg}
      - {p1: 80 bar, t1: 500 °C, p2: 4 bar, h1: 3399 kJ/kg, h2s: 2668 kJ/kg, h3: 605 kJ/kg}
  eta_t: {from: 0.74, to: 0.84, step: 0.02}
  Q: {from: 10, to: 40, step: 2, unit: MW}
let:
  h2: {formula: h1 - eta_t * (h1 - h2s), unit: kJ/kg}
  mdot: {formula: Q / (h2 - h3), unit: kg/s}
  power: {formula: mdot * (h1 - h2), unit: MW}
text: A back-pressure turbine of isentropic efficiency {{ eta_t }} takes steam at {{ p1 }} and {{ t1 }} ($h = {{ h1 }}$).
  Isentropic expansion to its exhaust pressure of {{ p2 }} would give $h = {{ h2s }}$. All the exhaust goes to a process that
  needs heat at the rate of {{ Q }}, and returns as condensate with $h = {{ h3 }}$.
ask:
  h2:
    prompt: The enthalpy of the exhaust
    unit: kJ/kg
    decimals: 0
    tolerance: 0.5 %
    marks: 2
  mdot:
    prompt: The mass flow rate of steam
    unit: kg/s
    decimals: 2
    marks: 2
    follows: Q / (h2 - h3)
  power:
    prompt: The power of the turbine
    unit: MW
    decimals: 2
    marks: 2
    follows: mdot * (h1 - h2)
    slips:
      - value: Q / (h1 - 1 * (h1 - h2s) - h3) * (h1 - (h1 - 1 * (h1 - h2s)))
        why: This treats the turbine as isentropic; its efficiency lowers the work and raises the exhaust enthalpy.
      - value: mdot * (h1 - h2s)
        why: This uses the isentropic drop $h_1 - h_{2s}$ for the power, instead of the actual drop $h_1 - h_2$.
      - value: Q / h2 * (h1 - h2)
        why: The enthalpy of the condensate was left out; each kilogram gives the process $h_2 - h_3$.
      - value: Q / (h1 - h3) * (h1 - h2)
        why: The steam flow was found from $h_1 - h_3$, but the process receives exhaust steam at $h_2$.
      - value: Q / (h2s - h3) * (h1 - h2)
        why: The steam flow was found from the isentropic exhaust enthalpy $h_{2s}$, instead of the actual $h_2$.
    spare: [p1, t1, p2]
parts:
  - prompt: Determine the enthalpy of the exhaust and the mass flow rate of steam.
    asks: [h2, mdot]
  - prompt: Calculate the power of the turbine.
    asks: [power]
  - prompt: Explain why such a plant saves fuel, and state its chief limitation and how it is overcome.
    points:
      - of:
          - {text: The latent heat of the exhaust is used instead of being rejected., terms: [latent | condenser | rejected]}
          - {text: The power is tied to the demand for heat., terms: [demand | load]}
          - {text: A pass-out turbine or a grid connection removes this tie., terms: [pass-out | extraction | grid]}
    answer: >
      A condensing plant rejects the latent heat of its exhaust to the cooling water, and the process would need a separate boiler.
      Here that heat serves the process, so almost all the heat given to the steam is used. However, the steam flow, and so the power,
      is fixed by the demand for heat. A pass-out (extraction) turbine, or a connection to the grid, lets the two vary independently.
solution: |
  The actual enthalpy drop is the isentropic drop, $h_1 - h_{2s}$, multiplied by the efficiency $\eta_t$. The exhaust enthalpy is therefore

  $$h_2 = h_1 - \eta_t\,(h_1 - h_{2s}) = {{ h1|num }} - {{ eta_t }} \times ({{ h1|num }} - {{ h2s|num }}) = {{ h2 }}$$
  ---
  Each kilogram gives the process $h_2 - h_3$ as it condenses. With the load in kW, the mass flow rate is

  $$\dot m = \frac{\dot Q}{h_2 - h_3} = \frac{ {{ Q|num('kW') }} }{ {{ h2|num }} - {{ h3|num }} } = {{ mdot }}$$
  ---
  The power is this flow multiplied by the actual enthalpy drop.

  $$P = \dot m\,(h_1 - h_2) = {{ mdot|num }} \times ({{ h1|num }} - {{ h2|num }}) = {{ power|to('kW') }} = {{ power }}$$
examples:
  - source: The plant's balances solved as a linear system for flow and power.
    givens: {p1: 40 bar, t1: 400 °C, p2: 4 bar, h1: 3214 kJ/kg, h2s: 2686 kJ/kg, h3: 605 kJ/kg, eta_t: 0.78, Q: 16 MW}
    answers: {h2: 2802.2 kJ/kg, mdot: 7.2821 kg/s, power: 2.9991 MW}
