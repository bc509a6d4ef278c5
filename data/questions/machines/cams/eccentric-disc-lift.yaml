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
  A circular disc of radius {{ radius }} serves as a cam. It turns about O, which is {{ eccentricity }} from
  its centre C, and moves a {{ follower }} follower along a line through O.
ask:
  lift:
    prompt: The lift of the follower, from its lowest position to its highest,
    unit: mm
    decimals: 1
    options_between: [0, 2 * radius]
    slips:
      - value: eccentricity
        why: The centre of the disc goes from one eccentricity below the pivot to one above it.
      - value: 2 * lift
        why: That is the travel up and down together; the lift is the rise alone.
      - value: highest
        why: That is the greatest distance of the follower from the pivot, not its movement.
      - value: lowest
        why: That is the radius of the base circle.
solution: |
  The follower is highest when C is straight above O, and lowest when C is straight below it. Its
  distances from O are then $R + e = {{ highest }}$ and $R - e = {{ lowest }}$, so

  $$\text{lift} = (R + e) - (R - e) = 2e = 2 \times {{ eccentricity|num }} = {{ lift }}$$

  The radius of the disc does not affect the lift.
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {eccentricity: 5 mm}
    answers: {lift: 10 mm}
