title: Crank speed when the connecting rod is not turning
exams: [gate]
difficulty: easy
level: insight
givens:
  crank: {of: [40, 50, 60, 75, 80, 100, 120, 125, 150, 200], unit: mm}
  slider_velocity: {from: 1.2, to: 6, step: 0.2, unit: m/s}
solver: machines.slider_crank.translating_rod
text: >
  An in-line slider-crank has a crank of radius {{ crank }}. At an instant when the angular velocity
  of its connecting rod is zero, the slider is moving at {{ slider_velocity }}.
ask:
  crank_speed:
    prompt: The angular speed of the crank at that instant
    unit: rad/s
    slips:
      - with: {crank: 2 * crank}
        why: The crank pin moves on a circle whose radius is the crank, not the stroke.
      - with: {crank: crank / 2}
        why: The length given is already the radius of the crank, and is not to be halved.
      - value: crank_speed * pi / 4
        why: That takes the speed given as the mean speed of the slider, and the stroke as the radius of the crank.
      - value: crank_speed * pi / 2
        why: That treats the speed given as the mean speed of the slider, $2\omega r/\pi$; it is the speed at one instant.
solution: |
  A link with no angular velocity is translating, so all its points have one velocity. The crank pin
  therefore moves as the slider does, which happens when the crank is perpendicular to the line of stroke.

  $$\omega = \frac{v}{r} = \frac{ {{ slider_velocity|num }} }{ {{ crank|si }} } = {{ crank_speed }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {crank: 1 m, slider_velocity: 2 m/s}
    answers: {crank_speed: 2 rad/s}
