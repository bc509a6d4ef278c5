title: Charging an insulated tank from a supply line
exams: [gate, ese]
difficulty: hard
level: insight
family: tank-filling
givens:
  volume: {of: [1, 1.5, 2, 2.5, 3], unit: m^3}
  start_pressure: {of: [150, 200, 250, 300], unit: kPa}
  start_temperature: {of: [290, 295, 300], unit: K}
  line_pressure: {from: 600, to: 1200, step: 100, unit: kPa}
  line_temperature: {from: 310, to: 380, step: 10, unit: K}
  gas_constant: 0.287 kJ/(kg·K)
  gamma: 1.4
solver: thermo.open_systems.tank_filling
text: >
  A rigid, insulated tank of volume {{ volume }} holds air at {{ start_pressure }} and
  {{ start_temperature }}. It is connected through a valve to a supply main that carries air at
  {{ line_pressure }} and {{ line_temperature }}. The valve is opened, and is closed when the pressure in
  the tank reaches that of the main. The air in the tank is well mixed, and is an ideal gas with
  $R = {{ gas_constant }}$ and $\gamma = {{ gamma }}$. Neglect kinetic and potential energy.
ask:
  mass_admitted:
    prompt: The mass of air that enters the tank
    unit: kg
    marks: 3
  end_temperature:
    prompt: The final temperature of the air in the tank
    unit: K
    decimals: 0
    tolerance: 1 %
    options_between: [start_temperature, 10 * end_temperature]
    marks: 4
    follows: line_pressure * volume / (start_pressure * volume / start_temperature + mass_admitted * gas_constant)
    slips:
      - value: gamma * line_temperature
        why: $T_2 = \gamma T_i$ holds only for a tank that is empty at the start.
      - with: {gamma: 1}
        why: The entering air brings its enthalpy, flow work included, not just its internal energy.
      - value: start_temperature * (line_pressure / start_pressure)^((gamma - 1) / gamma)
        why: The isentropic relation is for a fixed mass; here air enters and mixes irreversibly.
      - with: {line_temperature: start_temperature}
        why: The entering air has the temperature of the main, not the tank's initial temperature.
parts:
  - prompt: Starting from the first law for a control volume, derive an expression for the mass of air that enters the tank.
    points:
      - each: 2
        of:
          - {text: 'The rise in the internal energy of the tank equals the enthalpy that enters, $m_2u_2 - m_1u_1 = (m_2 - m_1)h_i$.', terms: [internal energy, enthalpy]}
          - {text: 'For an ideal gas this gives $m_i = (p_2 - p_1)V/(\gamma RT_i)$.', terms: [ideal gas | perfect gas | pV = mRT, p2 - p1 | p2 − p1]}
    answer: |
      Let 1 and 2 denote the initial and final states in the tank, and $i$ the state in the main. The first law for the tank is

      $$\frac{dU}{dt} = \dot Q - \dot W + \dot m_ih_i$$

      There is no heat transfer and no shaft work. Since $h_i$ is constant, integration shows that the rise in internal energy equals the enthalpy that enters:

      $$m_2u_2 - m_1u_1 = m_ih_i$$

      For an ideal gas $mu = mc_vT = c_vpV/R$ and $h_i = c_pT_i$, so

      $$\frac{c_v(p_2 - p_1)V}{R} = m_ic_pT_i$$

      With $\gamma = c_p/c_v$, this gives $m_i = (p_2 - p_1)V/(\gamma RT_i)$.
  - prompt: Determine the mass of air that enters and the final temperature in the tank.
    asks: [mass_admitted, end_temperature]
solution: |
  [[not long: With no heat transfer or shaft work, the internal energy of the tank rises by the enthalpy that enters from the main at $T_i$:
  $m_2 c_v T_2 - m_1 c_v T_1 = m_i c_p T_i$. Since $mT = pV/R$ in the tank, this is $c_v(p_2 - p_1)V/R = m_ic_pT_i$.]] The mass that enters is

  $$m_i = \frac{(p_2 - p_1)V}{\gamma R T_i} = \frac{({{ line_pressure|num }} - {{ start_pressure|num }}) \times {{ volume|num }} }{ {{ gamma }} \times {{ gas_constant|num }} \times {{ line_temperature|num }} } = {{ mass_admitted }}$$
  ---
  The gas law gives the initial mass, and the air that enters adds to it:

  $$m_1 = \frac{p_1 V}{R T_1} = \frac{ {{ start_pressure|num }} \times {{ volume|num }} }{ {{ gas_constant|num }} \times {{ start_temperature|num }} } = {{ start_mass }}, \qquad m_2 = {{ start_mass|num }} + {{ mass_admitted|num }} = {{ end_mass }}$$
  ---
  This mass fills the tank at the pressure of the main:

  $$T_2 = \frac{p_2 V}{m_2 R} = \frac{ {{ line_pressure|num }} \times {{ volume|num }} }{ {{ end_mass|num }} \times {{ gas_constant|num }} } = {{ end_temperature }}$$
examples:
  - source: m dT/dm = γ T_line − T integrated by scipy's solve_ivp until the pressures are equal.
    givens: {volume: 2 m^3, start_pressure: 200 kPa, start_temperature: 300 K, line_pressure: 1000 kPa, line_temperature: 350 K}
    answers: {mass_admitted: 11.377 kg, end_temperature: 434.91 K}
