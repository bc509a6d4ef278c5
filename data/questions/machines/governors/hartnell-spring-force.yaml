title: Spring force in a Hartnell governor
exams: [gate, ese, ssc]
difficulty: easy
level: multi-step
family: hartnell-spring
givens:
  ball_mass: {from: 1, to: 4, step: 0.5, unit: kg}
  radius: {from: 100, to: 180, step: 10, unit: mm}
  speed: {from: 20, to: 40, step: 5, unit: rad/s}
  ball_to_sleeve_arm: {of: [1, 1.2, 1.25, 1.4, 1.5]}
solver: machines.governors.hartnell_forces
text: >
  A spring-loaded governor runs steadily at {{ speed }} in the position shown, with its ball arms vertical
  and its sleeve arms horizontal. Each of the two balls has a mass of {{ ball_mass }} and is {{ radius }}
  from the axis. The bell-crank levers have $a/b = {{ ball_to_sleeve_arm }}$. Neglect gravity and friction.
figure: machines.governors.hartnell
ask:
  spring_force:
    prompt: The force that the spring exerts on the sleeve
    unit: N
    decimals: 0
    slips:
      - value: spring_force / 2
        why: That is the force from one lever; the spring resists both.
      - value: 2 * spring_force
        why: This takes the spring force as $4Fa/b$, counting the two balls twice; it is $2Fa/b$.
      - value: 2 * centrifugal_force
        why: The lever multiplies the centrifugal force by $a/b$ before it reaches the sleeve.
      - with: {ball_to_sleeve_arm: 1 / ball_to_sleeve_arm}
        why: The centrifugal force acts on the ball arm and the spring on the sleeve arm; the ratio is inverted.
      - value: spring_force / 4
        why: Each lever carries half the spring force, so $S = 2Fa/b$; the factor 2 was put on the wrong side.
solution: |
  The centrifugal force on each ball is

  $$F = m\omega^2 r = {{ ball_mass|num }} \times {{ speed|num }}^2 \times {{ radius|si }} = {{ centrifugal_force }}$$

  The spring force $S$ is shared by two levers. Moments about one pivot give $Fa = (S/2)\,b$, so

  $$S = 2F\frac{a}{b} = 2 \times {{ centrifugal_force|num }} \times {{ ball_to_sleeve_arm }} = {{ spring_force }}$$
examples:
  - source: Computed by a separate script, written apart from the solver.
    givens: {ball_mass: 1 kg, radius: 0.4 m, speed: 20 rad/s, ball_to_sleeve_arm: 1}
    answers: {spring_force: 320 N}
