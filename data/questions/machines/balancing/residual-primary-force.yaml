title: Primary force left by partial balancing
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: partial-balance
givens:
  reciprocating_mass: {from: 10, to: 50, step: 5, unit: kg}
  crank: {from: 100, to: 200, step: 25, unit: mm}
  balanced_fraction: {of: [0.6, 0.65, 0.7, 0.75]}
  speed: {from: 12, to: 36, step: 2, unit: rad/s}
  crank_angle: {of: [20, 30, 40, 50, 60], unit: degree}
solver: machines.balancing.partial_primary_balance
text: >
  The reciprocating parts of a single-cylinder engine have a mass of {{ reciprocating_mass }}, and its
  crank, of radius {{ crank }}, rotates at {{ speed }}. A counterweight balances all the revolving parts
  and {{ balanced_fraction|to('%') }} of the reciprocating parts. Neglect the secondary force, and
  consider the instant when the crank is {{ crank_angle }} past inner dead centre.
ask:
  residual_force:
    prompt: The magnitude of the unbalanced force along the line of stroke
    unit: N
    decimals: 1
    slips:
      - with: {balanced_fraction: 1 - balanced_fraction}
        why: That is the part that is balanced; the fraction $1 - c$ remains.
      - with: {crank_angle: 90° - crank_angle}
        why: The force along the stroke varies as $\cos\theta$, not $\sin\theta$.
      - with: {balanced_fraction: 0}
        why: That is the whole primary force, before the counterweight cancels part of it.
      - with: {crank: crank / 2}
        why: The crank radius is given, not the stroke, so it is not halved.
      - value: peak_force * (1 - balanced_fraction)
        why: That is the maximum value, at a dead centre; at this instant it is multiplied by $\cos\theta$.
  transverse_force:
    prompt: The magnitude of the unbalanced force at right angles to the line of stroke
    unit: N
    decimals: 1
  resultant_force:
    prompt: The resultant unbalanced force
    unit: N
    decimals: 1
    marks: 1
    follows: hypot(residual_force, transverse_force)
parts:
  - Determine the unbalanced forces along and perpendicular to the line of stroke, and their resultant.
solution: |
  The primary force is $m\omega^2 r\cos\theta$, and its maximum value is

  $$m\omega^2 r = {{ reciprocating_mass|num }} \times {{ speed|num }}^2 \times {{ crank|si }} = {{ peak_force }}$$
  ---
  The counterweight cancels the fraction $c = {{ balanced_fraction }}$ of it along the stroke, which leaves

  $$F_x = (1 - c)\,m\omega^2 r\cos\theta = (1 - {{ balanced_fraction }}) \times {{ peak_force|num }} \times \cos {{ crank_angle }} = {{ residual_force }}$$

  ---
  Across the stroke nothing opposes the counterweight's own force:

  $$F_y = c\,m\omega^2 r\sin\theta = {{ balanced_fraction }} \times {{ peak_force|num }} \times \sin {{ crank_angle }} = {{ transverse_force }}$$

  ---
  The two are at right angles, so their resultant is $\sqrt{F_x^2 + F_y^2} = \sqrt{ {{ residual_force|num }}^2 + {{ transverse_force|num }}^2} = {{ resultant_force }}$.
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {reciprocating_mass: 10 kg, crank: 0.15 m, balanced_fraction: 0.6, speed: 4 rad/s, crank_angle: 60 degree}
    answers: {residual_force: 4.8 N, transverse_force: 12.471 N, resultant_force: 13.363 N}
