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
  diameter {{ diameter }}. Each jet leaves horizontally, at {{ angle }} to the tangent relative to its arm. Neglect
  friction.
figure: fluids.pipelines.sprinkler
ask:
  speed:
    prompt: The steady angular speed of the sprinkler
    unit: rad/s
    decimals: 1
    slips:
      - value: 2 * speed
        why: Each nozzle passes only half the flow.
      - with: {angle: 90° - angle}
        why: The tangential component goes with the cosine of the angle to the tangent.
      - with: {angle: 0°}
        why: Only the tangential component of the jet's velocity counts.
      - value: speed / 2
        why: The radius is the length of one arm, not the distance between the nozzles.
      - value: speed / 4
        why: The area of a nozzle is $\pi d^2/4$, not $\pi d^2$.
solution: |
  Each jet leaves its nozzle at $V_r = ({{ flow|si }}/2)/(\pi \times {{ diameter|si }}^2/4) = {{ jet }}$.
  ---
  With no torque, the water leaves with no angular momentum, so its absolute tangential velocity
  $V_r\cos\theta - \omega R$ is zero:

  $$\omega = \frac{ {{ jet|si }}\cos {{ angle }} }{ {{ arm|si }} } = {{ speed }}$$
examples:
  - source: The rotor spun up from rest under the jets' torque by solve_ivp.
    givens: {flow: 0.6 L/s, diameter: 6 mm, arm: 150 mm, angle: 60 degree}
    answers: {speed: 35.3678 rad/s}
