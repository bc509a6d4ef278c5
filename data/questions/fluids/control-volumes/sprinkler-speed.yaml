title: Free speed of a lawn sprinkler
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  flow: {from: 0.3, to: 0.8, step: 0.05, unit: L/s}
  diameter: {of: [6, 7, 8], unit: mm}
  arm: {from: 150, to: 300, step: 25, unit: mm}
  angle: {of: [20, 25, 30, 35, 55, 60], unit: degree}
let:
  jet: {formula: flow / 2 / (pi * diameter^2 / 4), unit: m/s}
  speed: {formula: jet * cos(angle) / arm, unit: rad/s}
text: |
  The sprinkler shown in plan takes {{ flow }} of water along its axis, and divides it equally between two nozzles of
  diameter {{ diameter }}. Each nozzle is horizontal, and is set at {{ angle }} to the tangent to its circular path. Neglect
  friction.
figure: fluids.pipelines.sprinkler
ask:
  speed:
    prompt: The steady angular speed of the sprinkler
    unit: rad/s
    decimals: 1
    slips:
      - value: 2 * speed
        why: This sends the whole discharge through one nozzle; each passes only half.
      - with: {angle: 90° - angle}
        why: This uses $\sin\theta$; with $\theta$ measured from the tangent, the tangential component is $V_r\cos\theta$.
      - with: {angle: 0°}
        why: This uses the whole jet velocity; only its tangential component $V_r\cos\theta$ has a moment about the axis.
      - value: speed / 2
        why: The radius is the length of one arm, not the distance between the nozzles.
      - value: speed / 4
        why: The area of a nozzle is $\pi d^2/4$, not $\pi d^2$.
solution: |
  Each nozzle, of area $a$, passes half the discharge, so the velocity of a jet relative to its arm is
  $V_r = (Q/2)/a = ({{ flow|si }}/2)/(\pi \times {{ diameter|si }}^2/4) = {{ jet }}$.
  ---
  With no torque, the water leaves with no angular momentum, so its absolute tangential velocity
  $V_r\cos\theta - \omega R$ is zero:

  $$\omega = \frac{V_r\cos\theta}{R} = \frac{ {{ jet|si }}\cos {{ angle }} }{ {{ arm|si }} } = {{ speed }}$$
examples:
  - source: The rotor spun up from rest under the jets' torque by solve_ivp.
    givens: {flow: 0.6 L/s, diameter: 6 mm, arm: 150 mm, angle: 60 degree}
    answers: {speed: 35.3678 rad/s}
