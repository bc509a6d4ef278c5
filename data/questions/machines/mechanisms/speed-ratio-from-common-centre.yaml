title: Speed ratio from a common instantaneous centre
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  i12_to_i23: {from: 50, to: 120, step: 10, unit: mm}
  i13_to_i23: {of: [10, 12, 15, 18, 20, 25, 30], unit: mm}
  link_3_speed: {from: 4, to: 20, step: 2, unit: rad/s}
solver: machines.mechanisms.direct_contact
require: [2.5 <= i12_to_i23 / i13_to_i23 <= 6]
text: >
  An eccentric disc (link 3) rotates at {{ link_3_speed }} about a pivot on the frame (link 1), and
  rocks a lever (link 2) that rests on it. The sketch, which is not to scale, shows the three
  instantaneous centres at one instant: $I_{23}$ is {{ i12_to_i23 }} from $I_{12}$ and
  {{ i13_to_i23 }} from $I_{13}$.
figure: machines.mechanisms.lever_on_eccentric
ask:
  link_2_speed:
    prompt: The angular speed of the lever
    unit: rad/s
    slips:
      - value: link_3_speed * i12_to_i23 / i13_to_i23
        why: The link whose pivot is further from $I_{23}$ turns more slowly; the ratio was inverted.
      - value: common_velocity / (i12_to_i23 + i13_to_i23)
        why: This takes the lever's radius from $I_{12}$ to $I_{13}$; it must be taken to the common centre $I_{23}$.
      - value: link_3_speed * (i12_to_i23 + i13_to_i23) / i12_to_i23
        why: This takes the disc's radius from $I_{13}$ to $I_{12}$; it must be taken to the common centre $I_{23}$.
      - value: link_3_speed * (i13_to_i23 / i12_to_i23)^2
        why: The speeds are inversely as the distances, not as their squares.
solution: |
  The point $I_{23}$ has the same velocity whether it is taken on link 2 or on link 3, and each link
  turns about its own pivot on the frame. Hence $\omega_2 \cdot I_{12}I_{23} = \omega_3 \cdot I_{13}I_{23}$, and

  $$\omega_2 = \omega_3\,\frac{I_{13}I_{23}}{I_{12}I_{23}} = {{ link_3_speed|num }} \times \frac{ {{ i13_to_i23|num }} }{ {{ i12_to_i23|num }} } = {{ link_2_speed }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {i12_to_i23: 50 mm, i13_to_i23: 5 mm, link_3_speed: 1 rad/s}
    answers: {link_2_speed: 0.1 rad/s}
