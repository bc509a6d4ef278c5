title: Power to accelerate up a grade
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: medium
level: multi-step
givens:
  mass: {from: 900, to: 1800, step: 100, unit: kg}
  grade: {of: [10, 12, 15, 20], exact: true}
  resistance: {from: 250, to: 450, step: 50, unit: N}
  speed: {of: [36, 45, 54, 72], unit: km/h}
  acceleration: {from: 0.3, to: 0.7, step: 0.1, unit: m/s^2}
let:
  climb: {formula: mass * g / grade, unit: N}
  force: {formula: climb + resistance + mass * acceleration, unit: N}
  power: force * speed
text: >
  A car of mass {{ mass }} climbs a road that rises 1 m in every {{ grade }} m of its length, against a resistance of
  {{ resistance }}. At one instant its speed is {{ speed }} and its acceleration is {{ acceleration }}. Take
  $g = 9.81$ m/s².
ask:
  power:
    prompt: The power at the wheels at that instant
    unit: kW
    decimals: 1
    slips:
      - {value: (climb + resistance) * speed, why: 'This omits the force $ma$ that accelerates the car.'}
      - {value: (force - climb) * speed, why: 'This omits the component $mg\sin\theta$ of the weight down the slope.'}
      - {value: 3.6 * power, why: 'This uses the speed in km/h; it must be divided by 3.6 to give m/s.'}
      - {value: power / 2, why: 'The power at an instant uses the speed at that instant, not a mean.'}
      - {value: (force + mass * acceleration) * speed, why: The inertia force was counted twice.}
solution: |
  The component of the weight down the slope is $mg\sin\theta = {{ mass|num }} \times 9.81/{{ grade }} = {{ climb }}$. The tractive force must overcome this and the resistance $R$, and also accelerate the car:

  $$F = mg\sin\theta + R + ma = {{ climb|num }} + {{ resistance|num }} + {{ mass|num }} \times {{ acceleration|num }} = {{ force }}$$

  The speed is $v = {{ speed|num }}/3.6 = {{ speed|si }}$ m/s, so the power is

  $$P = Fv = {{ force|num }} \times {{ speed|si }}\ \text{W} = {{ power }}$$
examples:
  - source: The numerical rate of change of the energy and the work against resistance.
    givens: {mass: 1700 kg, grade: 20, resistance: 250 N, speed: 72 km/h, acceleration: 0.5 m/s^2}
    answers: {power: 38.677 kW}
