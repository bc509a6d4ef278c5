title: Time for a steel ball to cool in air
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: lumped-cooling
givens:
  diameter: {of: [10, 12, 15, 20, 24, 30], unit: mm}
  steel:
    rows:
      - {density: 7800 kg/m^3, specific_heat: 600 J/(kg·K), conductivity: 40 W/(m·K)}
      - {density: 7850 kg/m^3, specific_heat: 550 J/(kg·K), conductivity: 45 W/(m·K)}
      - {density: 7900 kg/m^3, specific_heat: 560 J/(kg·K), conductivity: 20 W/(m·K)}
  film: {from: 40, to: 100, step: 10, unit: W/(m^2·K)}
  start_temperature: {from: 450, to: 700, step: 50, unit: °C}
  end_temperature: {of: [80, 100, 120, 150], unit: °C}
  air_temperature: {of: [25, 30, 35, 40], unit: °C}
solver: heat.transient.lumped_sphere
text: >
  A steel ball of diameter {{ diameter }} leaves a furnace at a uniform {{ start_temperature }} and
  cools in a stream of air at {{ air_temperature }}. The heat transfer coefficient, radiation
  included, is constant at {{ film }}. For the steel, $\rho = {{ density }}$,
  $c = {{ specific_heat }}$ and $k = {{ conductivity }}$.
ask:
  biot:
    prompt: The Biot number, based on the ratio of volume to surface area,
  time_constant:
    prompt: The thermal time constant of the ball
    unit: s
    decimals: 1
  time:
    prompt: The time taken by the ball to cool to {{ end_temperature }}
    unit: s
    decimals: 0
    follows: time_constant * ln((start_temperature - air_temperature) / (end_temperature - air_temperature))
    slips:
      - value: 3 * time
        why: The ratio of volume to area of a sphere is a third of the radius, not the radius.
      - value: 2 * time
        why: The ratio of volume to area is $d/6$, not $d/3$.
      - value: time / ln(10)
        why: The decay is exponential, so the logarithm is the natural one.
      - value: time_constant * ln((start_temperature - 273.15 K) / (end_temperature - 273.15 K))
        why: It is the excess over the air's temperature that decays, not the Celsius temperature.
      - value: time_constant * (start_temperature - end_temperature) / (start_temperature - air_temperature)
        why: The ball does not keep its initial rate of cooling; the rate falls as it cools.
parts:
  - prompt: Show that the temperature gradients within the ball may be neglected.
    asks: [biot]
  - prompt: Determine the time constant of the ball and the time taken to cool to {{ end_temperature }}.
    asks: [time_constant, time]
solution: |
  The Biot number shows whether the ball can be treated as a lumped body. For a sphere, $L_c = V/A = d/6 = {{ diameter|si }}/6 = {{ characteristic_length|to('m') }}$, and

  $$\mathrm{Bi} = \frac{hL_c}{k} = \frac{ {{ film|si }} \times {{ characteristic_length|si }} }{ {{ conductivity|si }} } = {{ biot }}$$

  This is less than 0.1, so the temperature gradients within the ball may be neglected.
  ---
  With $\mathrm{Bi} = {{ biot }}$, the energy balance is $\rho cV\,dT/dt = -hA(T - T_\infty)$. The excess over the air
  therefore decays as $e^{-t/\tau}$, with

  $$\tau = \frac{\rho cL_c}{h} = \frac{ {{ density|si }} \times {{ specific_heat|si }} \times {{ characteristic_length|si }} }{ {{ film|si }} } = {{ time_constant }}$$
  ---
  Solving $T - T_\infty = (T_i - T_\infty)e^{-t/\tau}$ for the time,

  $$t = \tau\ln\frac{T_i - T_\infty}{T - T_\infty} = {{ time_constant|si }} \times \ln\frac{ {{ start_temperature|num }} - {{ air_temperature|num }} }{ {{ end_temperature|num }} - {{ air_temperature|num }} } = {{ time }}$$
examples:
  - source: The ball's energy balance, integrated with solve_ivp of scipy, also to 1/e of the first excess; Biot of the fluids library.
    givens: {diameter: 20 mm, density: 7800 kg/m^3, specific_heat: 480 J/(kg·K), conductivity: 40 W/(m·K), film: 50 W/(m^2·K), start_temperature: 600 °C, end_temperature: 150 °C, air_temperature: 30 °C}
    answers: {biot: 0.0041667, time_constant: 249.6 s, time: 388.91 s}
