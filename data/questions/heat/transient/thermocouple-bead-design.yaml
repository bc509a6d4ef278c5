title: Size and response of a thermocouple bead
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: lumped-cooling
givens:
  constant: {from: 1, to: 3, step: 0.5, unit: s}
  film: {from: 200, to: 500, step: 50, unit: W/(m^2·K)}
  start: {of: [20, 25, 30], unit: °C}
  gas: {from: 200, to: 350, step: 50, unit: °C}
  error: {of: [1, 2], unit: K}
  ramp: {from: 2, to: 6, step: 1, unit: K/s}
  density: 8500 kg/m^3
  heat: 400 J/(kg·K)
  conductivity: 20 W/(m·K)
let:
  diameter: {formula: 6 * film * constant / (density * heat), unit: mm}
  biot: film * diameter / (6 * conductivity)
  time: {formula: constant * ln((gas - start) / error), unit: s}
  lag: {formula: ramp * constant, unit: K}
forms: [long]
text: |
  A spherical thermocouple bead has $\rho = {{ density }}$, $c = {{ heat }}$ and $k = {{ conductivity }}$. It is used in
  a gas stream with a heat transfer coefficient of {{ film }}. Neglect radiation and conduction along the wires.
ask:
  diameter:
    prompt: The diameter of the bead
    unit: mm
    decimals: 3
    marks: 3
    slips:
      - value: diameter / 2
        why: That is the radius.
      - value: diameter / 6
        why: That is the ratio of volume to surface.
      - value: diameter * 2 / 3
        why: The ratio $D/4$ belongs to a long cylinder.
  biot:
    prompt: The Biot number, based on the ratio of volume to surface
    decimals: 5
    marks: 2
    follows: film * diameter / (6 * conductivity)
  time:
    prompt: The time to come within the stated error
    unit: s
    decimals: 2
    marks: 3
  lag:
    prompt: The steady lag in a rising temperature
    unit: K
    decimals: 2
    marks: 3
parts:
  - prompt: Derive the response of a lumped body to a sudden change in the temperature of the fluid.
    points:
      - each: 2
        of:
          - text: The heat gained by convection equals the rise in stored energy.
            terms: [stored | internal energy, hA | h A]
          - text: Integration gives an exponential, with $\tau = \rho cV/hA$.
            terms: [exponential | exponentially | exp, 'ρcV/hA | rho c V/hA | rho V c/hA | ρVc/hA | mc/hA | rho c V/(h A)']
    answer: |
      Let a body of volume $V$ and surface area $A$, at a uniform temperature $T$, be placed in a fluid at $T_g$. The heat
      gained by convection is stored in the body: $\rho cV\,dT/dt = hA(T_g - T)$. Separating the variables and integrating from
      $T_0$ at $t = 0$,

      $$\int_{T_0}^{T}\frac{dT}{T_g - T} = \frac{hA}{\rho cV}\,t, \qquad \ln\frac{T_g - T}{T_g - T_0} = -\frac{hA}{\rho cV}\,t$$

      The approach to the fluid temperature is therefore exponential, with a time constant $\tau$:

      $$\frac{T_g - T}{T_g - T_0} = e^{-t/\tau}, \qquad \tau = \frac{\rho cV}{hA}$$
  - prompt: Determine the diameter that gives a time constant of {{ constant }}, and check that the bead may be treated as lumped. Take the characteristic length as the ratio of volume to surface area.
    asks: [diameter, biot]
  - prompt: This bead, initially at {{ start }}, is placed in gas at {{ gas }}. Find the time taken to read within {{ error }} of
      the gas temperature.
    asks: [time]
  - prompt: Calculate the steady error in its reading when the gas temperature rises uniformly at {{ ramp }}.
    asks: [lag]
solution: |
  For a sphere $V/A = D/6$, so $\tau = \rho cD/(6h)$ and

  $$D = \frac{6h\tau}{\rho c} = \frac{6 \times {{ film|si }} \times {{ constant|si }} }{ {{ density|si }} \times {{ heat|si }} }\ \mathrm{m} = {{ diameter }}$$
  ---
  $$\mathrm{Bi} = \frac{h(D/6)}{k} = \frac{ {{ film|si }} \times {{ diameter|si }} }{6 \times {{ conductivity|si }} } = {{ biot }}$$

  This is far below 0.1, so the bead may be treated as lumped.
  ---
  The error $T_g - T$ decays exponentially, so

  $$t = \tau\ln\frac{T_g - T_0}{T_g - T} = {{ constant|si }}\ln\frac{ {{ gas|num }} - {{ start|num }} }{ {{ error|si }} } = {{ time }}$$
  ---
  The energy balance may be written as $T_g - T = \tau\,dT/dt$. Once the initial transient has died away, the temperature
  of the bead rises at the same rate as that of the gas, so

  $$T_g - T = \tau\frac{dT_g}{dt} = {{ constant|si }} \times {{ ramp|si }} = {{ lag }}$$
examples:
  - source: The bead's energy balance integrated by quad for the step, and by solve_ivp for the ramp.
    givens: {constant: 1 s, film: 500 W/(m^2·K), start: 20 °C, gas: 300 °C, error: 1 K, ramp: 5 K/s}
    answers: {diameter: 0.882353 mm, biot: 0.00367647, time: 5.63479 s, lag: 5 K}
