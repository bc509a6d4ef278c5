title: Design procedure for a rocker arm
exams: [diploma]
difficulty: medium
level: recall
marks: 4
text: Outline the steps in designing the rocker arm that opens the exhaust valve of an engine.
points:
  - heading: Fulcrum
    of:
      - text: Find the reaction at the fulcrum, $\sqrt{W^2 + P^2 - 2WP\cos\theta}$, from the two end loads.
        terms: [reaction, fulcrum]
      - text: Size the fulcrum pin for bearing pressure, with $l = 1.25d$, and check it in double shear.
        terms: [pin, bearing, shear]
  - heading: Boss, arm and ends
    each: 0.5
    of:
      - text: Make the boss $2d$ across, with a 3 mm bush, and check it in bending.
        terms: [boss]
      - text: Size the I-section of the arm in bending, next to the boss.
        terms: [section, bending]
      - text: Size the forked end and its roller pin.
        terms: [roller | fork | forked]
      - text: Size the tappet screw and its end of the arm.
        terms: [tappet]
solution: |
  1. **Forces.** The valve load $W$ is the sum of the gas, spring and inertia forces. Moments about the
     fulcrum give the force $P$ at the roller. With an angle $\theta$ between the arms, the reaction at the
     fulcrum is $R_F = \sqrt{W^2 + P^2 - 2WP\cos\theta}$.
  2. **Fulcrum pin.** Find its diameter $d$ from the bearing pressure, $R_F = p_b dl$, with $l = 1.25d$. Check
     it in double shear: $\tau = 2R_F/(\pi d^2)$.
  3. **Boss.** Take its outside diameter as $2d$, with a bronze bush 3 mm thick, and check the section through the hole in bending.
  4. **Arm.** Choose an I-section in terms of its web thickness, and find that from $\sigma_b = M/Z$ next to the boss.
  5. **Forked end.** Size the roller pin for bearing under $P$, and check it in shear and bending. Each eye
     has an outside diameter of twice that of the pin, and a thickness of half the roller's width.
  6. **Tappet end.** Size the tappet screw in compression under $W$. The outside diameter and the depth of
     this end of the arm are each twice the diameter of the screw.
solution_figure: design.engine_parts.rocker_arm
