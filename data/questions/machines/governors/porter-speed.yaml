title: Equilibrium speed of a Porter governor
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: porter-speed
givens:
  ball_mass: {from: 2, to: 6, step: 0.5, unit: kg}
  sleeve_mass: {from: 10, to: 30, step: 2, unit: kg}
  height: {from: 150, to: 280, step: 10, unit: mm}
solver: machines.governors.porter_speed
require: [sleeve_mass > 2.5 * ball_mass, sleeve_mass < 9 * ball_mass]
text: >
  The four arms of a Porter governor are light, equal in length and pivoted on the axis of rotation. Each
  ball has a mass of {{ ball_mass }}, and the sleeve with its load has a mass of {{ sleeve_mass }}. Neglect
  friction, and take $g = 9.81\ \mathrm{m/s^2}$.
figure: machines.governors.porter
ask:
  speed:
    prompt: The speed at which the height of the governor is {{ height }}
    unit: rad/s
    decimals: 2
    slips:
      - with: {sleeve_mass: 0 kg}
        why: That is the speed of a Watt governor; the load on the sleeve raises it.
      - with: {sleeve_mass: sleeve_mass / 2}
        why: Each side takes half the load, but the sleeve moves twice as far as the balls rise, so all of $M$ counts.
      - with: {sleeve_mass: 2 * sleeve_mass}
        why: This uses $m + 2M$; the load on the sleeve is shared between the two balls, which gives $m + M$.
      - with: {height: height / 2}
        why: The height given is already that from the plane of the balls to the upper pivot, and is not halved.
      - with: {height: 2 * height}
        why: This doubles the height; $h$ is measured from the plane of the balls to the upper pivot, not from the sleeve.
solution: |
  Each lower link carries half the sleeve load $Mg$, and each upper arm carries $Mg/2$ and the ball weight $mg$.
  Both are inclined at $\alpha$ to the axis, with $\tan\alpha = r/h$ for radius $r$ and height $h$. Their horizontal
  pulls balance the centrifugal force, so $m\omega^2 r = (m + M)g\,r/h$. Hence

  $$\omega = \sqrt{\frac{m + M}{m} \cdot \frac{g}{h}} = \sqrt{\frac{ {{ ball_mass|num }} + {{ sleeve_mass|num }} }{ {{ ball_mass|num }} } \times \frac{9.81}{ {{ height|si }} } } = {{ speed }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {ball_mass: 2 kg, sleeve_mass: 10 kg, height: 0.2 m}
    answers: {speed: 17.155 rad/s}
