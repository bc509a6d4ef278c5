title: Distance from an acceleration graph
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  peak: {from: 1.5, to: 5, step: 0.5, unit: m/s^2}
  hold: {from: 3, to: 8, step: 1, unit: s}
  taper: {from: 3, to: 9, step: 1, unit: s}
  finish: {formula: hold + taper, unit: s}
let:
  fall: {formula: finish - hold, unit: s}
  speed: {formula: peak * hold, unit: m/s}
  first: {formula: speed * hold / 2, unit: m}
  distance: first + speed * fall + peak * fall^2 / 3
text: >
  A particle starts from rest and moves in a straight line with the acceleration shown.
figure: mechanics.dynamics.acceleration_graph
ask:
  distance:
    prompt: The distance travelled by the time the acceleration falls to zero
    unit: m
    decimals: 1
    slips:
      - {value: peak * finish^2 / 2, why: 'This uses $a_0t^2/2$ for the whole time, but the acceleration falls in the second stage.'}
      - {value: first + peak * fall^2 / 3, why: 'This starts the second stage from rest, omitting the distance $v_1T$ due to the speed already gained.'}
      - {value: first + speed * fall, why: 'This takes the speed as constant in the second stage, where the particle is still accelerating.'}
      - {value: (speed + peak * fall / 2) * finish, why: That uses the final speed throughout.}
      - {value: (speed + peak * fall / 2) * finish / 2, why: The mean speed is half the final speed only under constant acceleration.}
solution: |
  In the first stage the acceleration $a_0$ is constant for a time $t_1$, so

  $$v_1 = a_0t_1 = {{ peak|num }} \times {{ hold|num }} = {{ speed }}, \qquad s_1 = \tfrac12 a_0t_1^2 = \tfrac12 \times {{ peak|num }} \times {{ hold|num }}^2 = {{ first }}$$

  The second stage lasts $T = {{ finish|num }} - {{ hold|num }} = {{ fall }}$. With $t$ measured from its start, $a = a_0(1 - t/T)$. Integrating twice,

  $$v = v_1 + a_0\left(t - \frac{t^2}{2T}\right), \qquad s = s_1 + v_1t + a_0\left(\frac{t^2}{2} - \frac{t^3}{6T}\right)$$

  At $t = T$,

  $$s = s_1 + v_1T + \frac{a_0T^2}{3} = {{ first|num }} + {{ speed|num }} \times {{ fall|num }} + \frac{ {{ peak|num }} \times {{ fall|num }}^2}{3} = {{ distance }}$$
examples:
  - source: Numerical integration of the motion.
    givens: {peak: 4.5 m/s^2, hold: 7 s, taper: 5 s, finish: 12 s}
    answers: {distance: 305.25 m}
