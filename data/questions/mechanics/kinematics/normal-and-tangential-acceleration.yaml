title: Radius of curvature of a particle's path
exams: [gate, ese]
difficulty: easy
level: multi-step
givens:
  drift: {from: 3, to: 10, step: 1, unit: m/s}
  growth: {from: 1.5, to: 4, step: 0.5, unit: m/s^2}
  time: {from: 0.5, to: 2, step: 0.25, unit: s}
let:
  climb: {formula: 2 * growth * time, unit: m/s}
  speed: {formula: 'hypot(drift, climb)', unit: m/s}
  normal: {formula: 2 * growth * drift / speed, unit: m/s^2}
  radius: speed^2 / normal
  total: {formula: 2 * growth, unit: m/s^2}
text: >
  A particle moves in a plane with $x = {{ drift|num }}\,t$ and $y = {{ growth|num }}\,t^2$, where $x$ and $y$ are in
  metres and $t$ is in seconds.
ask:
  radius:
    prompt: The radius of curvature of its path at $t = {{ time }}$
    unit: m
    decimals: 2
    slips:
      - {value: speed^2 / (2 * growth), why: 'This divides $v^2$ by the total acceleration; only its normal component is to be used.'}
      - {value: speed^3 / (2 * growth * climb), why: That uses the tangential component of the acceleration.}
      - {value: drift^2 / (2 * growth), why: That is the radius at $t = 0$.}
      - {value: drift^2 / normal, why: 'This uses $v_x^2/a_n$; the speed must include the component $v_y$ too.'}
      - {value: climb^2 / normal, why: 'This uses $v_y^2/a_n$; the speed must include the component $v_x$ too.'}
      - {value: 2 * radius, why: 'This takes the acceleration as the coefficient of $t^2$; differentiating twice gives twice that.'}
solution: |
  Differentiating, $v_x = {{ drift }}$ and $v_y = 2 \times {{ growth|num }} \times {{ time|num }} = {{ climb }}$, so the speed is $v = \sqrt{ {{ drift|num }}^2 + {{ climb|num }}^2} = {{ speed }}$.

  Differentiating again, the acceleration is $a = {{ total }}$, along $y$. The path makes an angle $\theta$ with the $x$ axis, where $\cos\theta = v_x/v$, so the normal component is

  $$a_n = a\cos\theta = {{ total|num }} \times \frac{ {{ drift|num }} }{ {{ speed|num }} } = {{ normal }}$$

  Since $a_n = v^2/\rho$, the radius of curvature is

  $$\rho = \frac{v^2}{a_n} = \frac{ {{ speed|num }}^2}{ {{ normal|num }} } = {{ radius }}$$
examples:
  - source: The curvature of y(x) by finite differences.
    givens: {drift: 9 m/s, growth: 3.5 m/s^2, time: 1 s}
    answers: {radius: 23.527 m}
