title: Warming of an electric iron
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  mass: {from: 0.8, to: 1.6, step: 0.2, unit: kg}
  heat: {of: [460, 900], unit: J/(kg·K)}
  power: {from: 200, to: 400, step: 50, unit: W}
  area: {of: [0.04, 0.05, 0.06], unit: m^2}
  film: {of: [15, 20, 25], unit: W/(m^2·K)}
  air: {from: 20, to: 30, step: 5, unit: °C}
  target: {from: 140, to: 220, step: 20, unit: °C}
let:
  final: {formula: power / (film * area), unit: K}
  constant: {formula: mass * heat / (film * area), unit: s}
  time: {formula: -constant * ln(1 - (target - air) / final), unit: s}
require:
  - target - air < 0.8 * final
  - target - air > 0.35 * final
text: |
  The base of an electric iron has a mass of {{ mass }}, a specific heat of {{ heat }} and an exposed area of
  {{ area }}. It is initially at the room temperature of {{ air }}, and is then heated at a constant rate of {{ power }}.
  The heat transfer coefficient is {{ film }}. Neglect temperature gradients in the base.
ask:
  time:
    prompt: The time taken by the base to reach {{ target }}
    unit: s
    decimals: 0
    slips:
      - value: -constant * ln((target - air) / final)
        why: 'This uses the law of cooling, $\theta = \theta_\infty e^{-t/\tau}$; in heating, $\theta = \theta_\infty(1 - e^{-t/\tau})$.'
      - value: mass * heat * (target - air) / power
        why: That neglects the heat lost while warming.
      - value: constant
        why: That is the time constant, at which 63% of the final rise is reached.
      - value: time / ln(10)
        why: The logarithm is natural, not to base 10.
      - value: mass * heat * (target - air) / (power - film * area * (target - air))
        why: This subtracts the final heat loss throughout; the loss grows from zero as the base is heated.
solution: |
  Let $\theta$ be the excess over the room temperature. The power supplied is partly stored and partly lost:
  $mc\,d\theta/dt = P - hA\theta$. With $\theta = 0$ at the start, the solution is $\theta = \theta_\infty(1 - e^{-t/\tau})$, where

  $$\theta_\infty = \frac{P}{hA} = \frac{ {{ power|si }} }{ {{ film|si }} \times {{ area|si }} } = {{ final }}, \qquad \tau = \frac{mc}{hA} = \frac{ {{ mass|si }} \times {{ heat|si }} }{ {{ film|si }} \times {{ area|si }} } = {{ constant }}$$
  ---
  Solving for the time,

  $$t = -\tau\ln\left(1 - \frac{\theta}{\theta_\infty}\right) = -{{ constant|si }}\ln\left(1 - \frac{ {{ target|num }} - {{ air|num }} }{ {{ final|si }} }\right) = {{ time }}$$
examples:
  - source: The time for each degree of rise integrated by quad.
    givens: {mass: 0.8 kg, heat: 460 J/(kg·K), power: 200 W, area: 0.04 m^2, film: 15 W/(m^2·K), air: 20 °C, target: 180 °C}
    answers: {time: 401.075 s}
