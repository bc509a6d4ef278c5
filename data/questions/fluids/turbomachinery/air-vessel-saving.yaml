title: Friction work saved by an air vessel
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  acting: {of: [1, 2], exact: true}
  speed: {from: 30, to: 90, step: 1, unit: rpm}
let:
  steady: (acting / pi)^2
  saving: 1 - steady / (2 / 3)
text: |
  The piston of a {% if acting == 1 %}single{% else %}double{% endif %}-acting reciprocating pump has simple harmonic
  motion. A large air vessel is fitted to the delivery pipe, close to the cylinder. The friction factor is constant;
  neglect the piston rod.
ask:
  saving:
    prompt: The fraction of the work against friction in that pipe which is saved
    expression: 1 - 3 * acting^2 / (2 * pi^2)
    slips:
      - value: 1 - 3 * (3 - acting)^2 / (2 * pi^2)
        why: That holds for a {% if acting == 1 %}double{% else %}single{% endif %}-acting pump.
      - value: 1 - acting^2 / pi^2
        why: Without the vessel the mean friction head is two-thirds of the peak, not the peak.
      - value: 3 * acting^2 / (2 * pi^2)
        why: That is the fraction which remains.
      - value: 1 - 3 * acting / (2 * pi)
        why: This does not square the ratio of the velocities; the friction head varies as $V^2$.
      - value: 1 - 2 * acting^2 / (3 * pi^2)
        why: The steady friction head is divided by two-thirds, not multiplied.
solution: |
  The friction head varies as the square of the velocity in the pipe. Without the vessel, the velocity is $V_{\max}\sin\theta$ at a crank angle $\theta$. The friction
  head is then a parabola over the stroke, and its mean is $2/3$ of its maximum.

  With the vessel, the pipe carries the mean discharge steadily. The mean of $\sin\theta$ over a stroke is $2/\pi$, and
  {% if acting == 1 %}only one stroke in two delivers{% else %}both strokes deliver{% endif %}, so the velocity is $({{ acting }}/\pi)V_{\max}$ and the friction head is $({{ acting }}/\pi)^2$ of the former maximum.
  The same volume is delivered, so the fraction of the work saved is

  $$1 - \frac{({{ acting }}/\pi)^2}{2/3} = {{ saving }}$$
examples:
  - source: The cube of the pipe velocity integrated over a revolution by quad, with and without the vessel.
    givens: {acting: 2, speed: 90 rpm}
    answers: {saving: 0.392073}
