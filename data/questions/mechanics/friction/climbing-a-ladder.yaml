title: How far a ladder can be climbed before it slips
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: ladder
givens:
  length: {of: [4, 4.5, 5, 6], unit: m}
  angle: {of: [55, 60, 65, 70], unit: degree}
  ladder_weight: {from: 150, to: 300, step: 25, unit: N}
  person_weight: {from: 550, to: 850, step: 50, unit: N}
  friction: {of: [0.25, 0.3, 0.35, 0.4, 0.45]}
solver: mechanics.friction.ladder_climb
require:
  # Below 0.5 the ladder slides down before anyone steps on it; near 0.5 its weight drops out.
  - friction * tan(angle) > 0.56
  - distance < 0.92 * length
text: >
  A uniform ladder AB, {{ length }} long and weighing {{ ladder_weight }}, rests against a smooth vertical
  wall at {{ angle }} to the horizontal floor. The coefficient of static friction at the floor is
  {{ friction }}. A painter who weighs {{ person_weight }}, and may be treated as a point load on
  the ladder, climbs slowly from the foot A.
figure: mechanics.friction.ladder
ask:
  wall_reaction: {prompt: The reaction of the wall when the ladder is about to slip, unit: N, decimals: 0}
  distance:
    prompt: The distance along the ladder from A that the painter can climb before the ladder slips
    unit: m
    decimals: 2
    options_between: [0, length]
    marks: 3
    follows: length * (wall_reaction * tan(angle) - ladder_weight / 2) / person_weight
    slips:
      - value: length * wall_reaction * tan(angle) / person_weight
        why: The ladder's own weight also has a moment about the foot.
      - value: length * (friction * person_weight * tan(angle) - ladder_weight / 2) / person_weight
        why: The floor carries the ladder as well as the painter, so the friction is $\mu(W + P)$.
      - value: distance * cos(angle)
        why: That is the horizontal distance from A, not the distance along the ladder.
      - value: length - distance
        why: That is the distance left to the top.
      - value: distance * sin(angle)
        why: That is the height above the floor, not the distance along the ladder.
      - value: length * (wall_reaction * tan(angle) + ladder_weight / 2) / person_weight
        why: The weights of the ladder and the painter turn it the same way about A, so their moments add.
parts:
  - >-
    Determine the reaction of the wall when the ladder is about to slip, and how far along it the painter has then
    climbed.
solution: |
  The smooth wall gives no vertical force, so the floor carries the ladder, $W$, and the painter, $P$:
  $N_A = W + P = {{ floor_reaction }}$. At the point of slipping, the wall's reaction equals the
  limiting friction:

  $$N_B = \mu N_A = {{ friction }} \times {{ floor_reaction|num }} = {{ wall_reaction }}$$
  ---
  With the painter a distance $s$ along the ladder, moments about A give
  $N_B L\sin\theta = (WL/2 + Ps)\cos\theta$, so

  $$s = \frac{L(N_B\tan\theta - W/2)}{P} = \frac{ {{ length|num }} \times ({{ wall_reaction|num }} \times \tan {{ angle }} - {{ ladder_weight|num }}/2)}{ {{ person_weight|num }} } = {{ distance }}$$
solution_figure: mechanics.friction.ladder_forces
examples:
  - source: Reactions from moments about the top; scipy's brentq finds where friction reaches its limit.
    givens: {length: 5 m, angle: 60 degree, ladder_weight: 200 N, person_weight: 700 N, friction: 0.3}
    answers: {wall_reaction: 270 N, distance: 2.6261 m}
