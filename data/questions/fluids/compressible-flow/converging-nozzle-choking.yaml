title: Mass flow of a converging nozzle
exams: [gate, ese]
difficulty: medium
level: multi-step
family: [converging-nozzle, critical-pressure-ratio]
givens:
  pressure: {from: 300, to: 800, step: 50, unit: kPa}
  temperature: {from: 300, to: 500, step: 25, unit: K}
  area: {from: 4, to: 20, step: 2, unit: cm^2}
  share: {of: [0.2, 0.25, 0.3, 0.75, 0.8]}
  back: {formula: share * pressure, step: 10, unit: kPa}
  gas: 287 J/(kg·K)
let:
  ratio: back / pressure
  used: max(ratio, (1 / 1.2)^3.5)
  cold: {formula: temperature * used^(2 / 7), unit: K}
  speed: {formula: sqrt(7 * gas * (temperature - cold)), unit: m/s}
  density: {formula: used * pressure / (gas * cold), unit: kg/m^3}
  flow: {formula: density * area * speed, unit: kg/s}
text: |
  Air ($\gamma = 1.4$, $R = {{ gas }}$) in a large reservoir at {{ pressure }} and {{ temperature }} flows
  isentropically through a converging nozzle of exit area {{ area }}. The back pressure is {{ back }}. Both pressures
  are absolute.
ask:
  flow:
    prompt: The mass flow rate
    unit: kg/s
    decimals: 3
    slips:
      - value: pressure * area / sqrt(gas * temperature) * (sqrt(7 * (ratio^(10 / 7) - ratio^(12 / 7))) if ratio < 0.528 else 0.6847)
        why: '{% if ratio < 0.528 %}This expands the air to the back pressure, but the nozzle is choked and its exit pressure stays at $0.528p_0$.{% else %}This is the choked flow rate, but the pressure ratio is above 0.528, so the nozzle is not choked.{% endif %}'
      - value: pressure / (gas * temperature) * area * speed
        why: This uses the reservoir density; the density at the exit is lower.
      - value: area * sqrt(2 * (pressure - back) * pressure / (gas * temperature))
        why: This uses Bernoulli's equation for an incompressible fluid, but the density changes greatly in the nozzle.
      - value: flow / sqrt(2)
        why: This omits the factor 2 in $V = \sqrt{2c_p(T_0 - T)}$.
      - value: flow / sqrt(1.4)
        why: This uses $c_v$ in the energy equation; the kinetic energy comes from the fall in enthalpy, so $c_p$ is needed.
solution: |
  The ratio of back pressure to reservoir pressure is ${{ back|num }}/{{ pressure|num }} = {{ ratio }}$, and the critical ratio for air is $[2/(\gamma + 1)]^{\gamma/(\gamma - 1)} = (2/2.4)^{3.5} = 0.5283$.
  {% if ratio < 0.528 %}The nozzle is therefore choked, and the exit is at the critical ratio{% else %}The nozzle is therefore not choked, and the exit is at the back pressure{% endif %}:
  $p/p_0 = {{ used }}$. For isentropic expansion,

  $$T = T_0(p/p_0)^{(\gamma - 1)/\gamma} = {{ temperature|si }} \times {{ used }}^{0.4/1.4} = {{ cold }}$$
  ---
  With $c_p = \gamma R/(\gamma - 1) = 1004.5$ J/(kg·K), the energy equation and the gas law give the exit velocity and density:

  $$V = \sqrt{2c_p(T_0 - T)} = \sqrt{2 \times 1004.5\,({{ temperature|si }} - {{ cold|si }})} = {{ speed }}$$

  $$\rho = \frac{p}{RT} = \frac{ {{ used }} \times {{ pressure|si }} }{ {{ gas|si }} \times {{ cold|si }} } = {{ density }}$$
  ---
  By continuity,

  $$\dot m = \rho AV = {{ density|si }} \times {{ area|si }} \times {{ speed|si }} = {{ flow }}$$
examples:
  - source: The mass flux in terms of Mach number, maximised by scipy over the exit pressures that the back pressure allows.
    givens: {pressure: 750 kPa, temperature: 375 K, area: 8 cm^2, share: 0.75, back: 560 kPa}
    answers: {flow: 1.11142 kg/s}
