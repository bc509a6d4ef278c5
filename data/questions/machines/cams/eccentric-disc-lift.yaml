title: Lift of a follower on an eccentric disc
exams: [gate, ssc]
difficulty: easy
level: direct
spare: [radius]
givens:
  eccentricity: {from: 5, to: 24, step: 1, unit: mm}
  radius: {from: 25, to: 70, step: 5, unit: mm}
  follower: {of: [flat-faced, knife-edge]}
solver: machines.cams.eccentric_disc
require: [0.15 * radius <= eccentricity <= 0.45 * radius]
figure: machines.cams.eccentric_disc
text: >
  A circular disc of radius {{ radius }} serves as a cam. It rotates about O, which is {{ eccentricity }} from
  its centre C, and moves a {{ follower }} follower along a line through O.
ask:
  lift:
    prompt: The lift of the follower, from its lowest position to its highest,
    unit: mm
    decimals: 1
    options_between: [0, 2 * radius]
    slips:
      - value: eccentricity
        why: That is the eccentricity alone; C moves from $e$ below O to $e$ above it, so the lift is $2e$.
      - value: 2 * lift
        why: That is the travel up and down together; the lift is the rise alone.
      - value: highest
        why: That is $R + e$, the maximum distance of the follower from O, not its movement.
      - value: lowest
        why: That is $R - e$, the radius of the base circle, not the movement of the follower.
solution: |
  The follower is highest when C is directly above O, and lowest when C is directly below it. With disc radius $R$ and
  eccentricity $e$, its distances from O are then $R + e$ and $R - e$. The radius cancels in their difference:

  $$\text{lift} = (R + e) - (R - e) = 2e = 2 \times {{ eccentricity|num }} = {{ lift }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {eccentricity: 5 mm}
    answers: {lift: 10 mm}
