title: Laminar flow in a sloping pipe
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  low: {from: 200, to: 260, step: 10, unit: kPa}
  difference: {from: 20, to: 35, step: 5, unit: kPa}
  high: {formula: low - difference, unit: kPa}
  rise: {from: 5, to: 8, step: 1, unit: m}
  length: {from: 10, to: 16, step: 2, unit: m}
  diameter: {of: [30, 40, 50], unit: mm}
  viscosity: {from: 0.3, to: 0.8, step: 0.1, unit: Pa·s}
  density: 900 kg/m^3
let:
  weight: {formula: density * g * rise, unit: kPa}
  drive: {formula: high + weight - low, unit: kPa}
  conductance: pi * diameter^4 / (128 * viscosity * length)
  flow: {formula: conductance * drive, unit: L/min}
text: |
  Oil of density {{ density }} and viscosity {{ viscosity }} is in fully developed laminar flow in the straight pipe
  of diameter {{ diameter }} shown in the figure (not to scale). The gauges at A and B read as marked. Take $g = 9.81\ \mathrm{m/s^2}$.
figure: fluids.pipelines.sloping_pipe
ask:
  flow:
    prompt: The magnitude of the discharge
    unit: L/min
    decimals: 1
    slips:
      - value: conductance * (low - high)
        why: This uses the difference of the gauge readings alone, and ignores the difference in elevation.
      - value: conductance * (low - high + weight)
        why: This adds the pressure difference to $\rho g\,\Delta z$; they act in opposite directions.
      - value: conductance * weight
        why: This uses $\rho g\,\Delta z$ alone, and ignores the pressure difference that opposes it.
      - value: flow / 2
        why: The Hagen–Poiseuille equation already uses the mean velocity; it is not halved again.
      - value: flow / 4
        why: This takes $\Delta p = 128\mu VL/D^2$; in terms of the mean velocity it is $32\mu VL/D^2$.
solution: |
  The flow is driven by the piezometric pressure $p^* = p + \rho gz$, not by $p$ alone. For the height of B above A,
  $\rho g\,\Delta z = {{ density|si }} \times 9.81 \times {{ rise|si }}\ \mathrm{Pa} = {{ weight }}$. So

  $$\Delta p^* = p_B + \rho g\,\Delta z - p_A = {{ high|num }} + {{ weight|num }} - {{ low|num }} = {{ drive }}$$
  ---
  This is positive, so the oil flows from B to A. By the Hagen–Poiseuille equation,

  $$Q = \frac{\pi D^4\,\Delta p^*}{128\mu L} = \frac{\pi \times {{ diameter|si }}^4 \times {{ drive|si }} }{128 \times {{ viscosity|si }} \times {{ length|si }} }\ \mathrm{m^3/s} = {{ flow }}$$
examples:
  - source: The energy equation with Darcy's loss and the laminar friction factor of the fluids library, by brentq.
    givens: {low: 240 kPa, difference: 20 kPa, high: 220 kPa, rise: 8 m, length: 14 m, diameter: 50 mm, viscosity: 0.4 Pa·s}
    answers: {flow: 83.2163 L/min}
