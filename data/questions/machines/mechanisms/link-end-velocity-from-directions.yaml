title: Speed of one end of a link from that of the other
exams: [gate, ese]
difficulty: easy
level: direct
family: rigid-link-velocity
givens:
  velocity_q: {from: 1, to: 8, step: 0.5, unit: m/s}
  angle_q: {from: 25, to: 65, step: 5, unit: degree}
  angle_p: {from: 25, to: 65, step: 5, unit: degree}
solver: machines.mechanisms.link_end_velocity
require: [abs(angle_p - angle_q) > 9°]
text: >
  A rigid link PQ moves in a plane. At a certain instant the end Q has a velocity of
  {{ velocity_q }} at {{ angle_q }} to the line PQ, and the end P is moving at {{ angle_p }} to that
  line, as shown. The arrows are not to scale.
figure: machines.mechanisms.link_end_velocities
ask:
  velocity_p:
    prompt: The speed of P
    unit: m/s
    slips:
      - value: velocity_q * sin(angle_q) / sin(angle_p)
        why: This equates the components across the link; it is the components along the link that are equal.
      - value: velocity_q * cos(angle_p) / cos(angle_q)
        why: Each speed goes with the cosine of its own angle; the ratio was inverted.
      - value: along_link
        why: That is only the component of the velocity of P along the link.
      - value: velocity_q / cos(angle_p)
        why: The velocity of Q must also be resolved along the link.
solution: |
  The length PQ cannot change, so both ends have the same component of velocity along the link:
  $V_P\cos\theta_P = V_Q\cos\theta_Q$. Hence

  $$V_P = \frac{V_Q\cos\theta_Q}{\cos\theta_P} = \frac{ {{ velocity_q|num }} \times \cos {{ angle_q }} }{\cos {{ angle_p }} } = {{ velocity_p }}$$
examples:
  - source: Computed by a separate script, written apart from the solver.
    givens: {velocity_q: 1 m/s, angle_q: 25 degree, angle_p: 20 degree}
    answers: {velocity_p: 0.96447 m/s}
