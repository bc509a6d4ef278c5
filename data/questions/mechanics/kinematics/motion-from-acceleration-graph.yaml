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
      - {value: peak * finish^2 / 2, why: The acceleration is not constant throughout.}
      - {value: first + peak * fall^2 / 3, why: The particle enters the second stage with a speed.}
      - {value: first + speed * fall, why: The particle still gains speed in the second stage.}
      - {value: (speed + peak * fall / 2) * finish, why: That uses the final speed throughout.}
      - {value: (speed + peak * fall / 2) * finish / 2, why: The mean speed is half the final speed only under constant acceleration.}
solution: |
  In the first stage the particle reaches {{ speed }} and covers {{ first }}. For the next {{ fall }},
  $a = a_0(1 - t/T)$. Integrating twice gives the further distance $vT + a_0T^2/3$:

  $$s = {{ first|num }} + {{ speed|num }} \times {{ fall|num }} + \frac{ {{ peak|num }} \times {{ fall|num }}^2}{3} = {{ distance }}$$
examples:
  - source: Numerical integration of the motion.
    givens: {peak: 4.5 m/s^2, hold: 7 s, taper: 5 s, finish: 12 s}
    answers: {distance: 305.25 m}
