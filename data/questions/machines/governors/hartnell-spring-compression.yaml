title: Compression of a Hartnell governor's spring
exams: [gate, ese]
difficulty: medium
level: multi-step
family: hartnell-spring
givens:
  ball_mass: {from: 1, to: 3, step: 0.5, unit: kg}
  radius: {from: 100, to: 160, step: 10, unit: mm}
  speed: {from: 20, to: 40, step: 2, unit: rad/s}
  stiffness: {from: 100, to: 300, step: 25, unit: N/cm}
  ball_to_sleeve_arm: {of: [1, 1.2, 1.25, 1.5]}
solver: machines.governors.hartnell_compression
require:
  - compression > 15 mm
  # Any more would make the governor unstable.
  - compression < 0.9 * radius / ball_to_sleeve_arm
text: >
  The Hartnell governor shown has two balls of {{ ball_mass }} each and a spring of stiffness
  {{ stiffness }}. The ratio of the ball arm to the sleeve arm is $a/b = {{ ball_to_sleeve_arm }}$. At
  {{ speed }} the ball arms are vertical, and the balls revolve at a radius of {{ radius }}. Neglect
  friction and the weights of all parts.
figure: machines.governors.hartnell
ask:
  spring_force: {prompt: The force in the spring, unit: N, decimals: 0}
  compression:
    prompt: The compression of the spring from its free length
    unit: mm
    decimals: 1
    marks: 1
    follows: spring_force / stiffness
    slips:
      - value: compression / 2
        why: The spring resists both balls, not one.
      - value: 2 * compression
        why: This takes the spring force as $4Fa/b$, counting the two balls twice; it is $2Fa/b$.
      - value: 4 * compression
        why: The two balls were counted twice, and the diameter of their path was used for its radius.
      - with: {ball_to_sleeve_arm: 1 / ball_to_sleeve_arm}
        why: The centrifugal force acts on the ball arm and the spring on the sleeve arm; the ratio is inverted.
      - value: compression / ball_to_sleeve_arm
        why: The lever multiplies the centrifugal force by $a/b$ before it reaches the sleeve.
      - value: compression / 4
        why: Each lever carries half the spring force, so $S = 2Fa/b$; the factor 2 was put on the wrong side.
parts:
  - Calculate the force in the spring and its compression from the free length.
solution: |
  The centrifugal force on each ball is

  $$F = m\omega^2 r = {{ ball_mass|num }} \times {{ speed|num }}^2 \times {{ radius|si }} = {{ centrifugal_force }}$$
  ---
  Each lever carries half the spring force $S$. Moments about its pivot give $Fa = (S/2)\,b$, so

  $$S = 2F\frac{a}{b} = 2 \times {{ centrifugal_force|num }} \times {{ ball_to_sleeve_arm }} = {{ spring_force }}$$
  ---
  With $k = {{ stiffness|to('N/mm') }}$, the compression is

  $$\delta = \frac{S}{k} = \frac{ {{ spring_force|num }} }{ {{ stiffness|num('N/mm') }} } = {{ compression }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {ball_mass: 1 kg, radius: 0.25 m, speed: 20 rad/s, stiffness: 200 N/cm, ball_to_sleeve_arm: 1}
    answers: {compression: 1 cm}
  - source: By virtual work, two balls pulling 180 N each move 1.5 mm for 1 mm of the sleeve, so S = 540 N.
    givens: {ball_mass: 2 kg, radius: 100 mm, speed: 30 rad/s, stiffness: 200 N/cm, ball_to_sleeve_arm: 1.5}
    answers: {spring_force: 540 N, compression: 27 mm}
