title: Rate of cooling from a wall's profile
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 500, to: 800, step: 100}
  b: {from: 100, to: 300, step: 50}
  c: {from: 40, to: 120, step: 20}
  thickness: {of: [0.3, 0.4, 0.5], unit: m}
  conductivity: {from: 20, to: 50, step: 10, unit: W/(m·K)}
  density: 7800 kg/m^3
  heat: 460 J/(kg·K)
let:
  entering: {formula: conductivity * b * 1 K/m, unit: W/m^2}
  leaving: {formula: conductivity * (b * 1 K/m + 2 * c * thickness * 1 K/m^2), unit: W/m^2}
  rate: {formula: (leaving - entering) / (density * heat * thickness), unit: K/h}
spare: [a]
text: |
  At one instant the temperature in a plane wall {{ thickness }} thick is $T = {{ a }} - {{ b }} x - {{ c }} x^2$, in
  °C, with $x$ in metres from one face. The wall has $k = {{ conductivity }}$, $\rho = {{ density }}$ and
  $c = {{ heat }}$, and generates no heat.
ask:
  rate:
    prompt: The rate at which its mean temperature is falling
    unit: K/h
    decimals: 2
    slips:
      - value: entering / (density * heat * thickness)
        why: This counts only the heat entering at $x = 0$; the net loss is the difference of the two fluxes.
      - value: rate / 2
        why: This takes the derivative of $x^2$ as $x$; it is $2x$.
      - value: leaving / (density * heat * thickness)
        why: This counts only the heat leaving at $x = L$; heat also enters at $x = 0$.
      - value: (leaving + entering) / (density * heat * thickness)
        why: Heat enters at one face and leaves at the other, so the fluxes are subtracted.
      - value: rate * thickness / (1 m)
        why: The heat capacity of unit area is $\rho cL$, with the thickness.
solution: |
  By Fourier's law the flux is $q = -k\,dT/dx = k\,({{ b }} + 2 \times {{ c }}\,x)$. It enters at $x = 0$ and leaves at $x = L$:

  $$q_0 = {{ conductivity|si }} \times {{ b }} = {{ entering }}, \qquad q_L = {{ conductivity|si }}\,({{ b }} + 2 \times {{ c }} \times {{ thickness|si }}) = {{ leaving }}$$
  ---
  The net outflow is drawn from the energy stored in the wall, whose heat capacity per unit area is $\rho cL$:

  $$-\frac{dT}{dt} = \frac{q_L - q_0}{\rho cL} = \frac{ {{ leaving|si }} - {{ entering|si }} }{ {{ density|si }} \times {{ heat|si }} \times {{ thickness|si }} } \times 3600\ \mathrm{s/h} = {{ rate }}$$
examples:
  - source: The diffusion equation, with the second derivative from sympy.
    givens: {a: 800, b: 150, c: 40, thickness: 0.4 m, conductivity: 20 W/(m·K)}
    answers: {rate: 1.60535 K/h}
