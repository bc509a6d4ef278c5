title: Stability from the controlling force at two radii
exams: [gate, ese]
difficulty: medium
level: direct
family: governor-stability
givens:
  inner_radius: {from: 80, to: 120, step: 10, unit: mm}
  inner_force: {from: 300, to: 800, step: 50, unit: N}
  outer_radius: {from: 140, to: 200, step: 10, unit: mm}
  departure: {of: [0.84, 0.88, 0.92, 1.08, 1.12, 1.16]}
  outer_force: {formula: departure * inner_force * outer_radius / inner_radius, step: 10, unit: N}
solver: machines.governors.stability_from_two_points
require: [outer_force > 1.15 * inner_force]
text: >
  The controlling force of a spring-loaded governor varies linearly with the radius of the balls. It is {{ inner_force }} at the minimum radius, {{ inner_radius }}. The maximum radius is
  {{ outer_radius }}[[outer_ratio, stable: , where the force is {{ outer_force }}]]. Neglect friction.
ask:
  inner_ratio: {prompt: The ratio of controlling force to radius at the minimum radius, unit: N/mm, decimals: 2, marks: 1}
  outer_ratio: {prompt: The ratio of controlling force to radius at the maximum radius, unit: N/mm, decimals: 2, marks: 1}
  stable:
    prompt: The governor
    choices: {true: stable, false: unstable}
    marks: 1
    follows: outer_ratio > inner_ratio
  isochronous_force:
    prompt: The controlling force needed at the maximum radius for the governor to be isochronous, with that at the minimum radius unchanged,
    unit: N
    decimals: 0
    marks: 1
    follows: inner_ratio * outer_radius
    slips:
      - value: inner_force
        why: An isochronous governor has a constant $F/r$, not a constant force.
      - value: inner_force * inner_radius / outer_radius
        why: At one speed the force is proportional to the radius, not to its inverse.
      - value: inner_force * (outer_radius / inner_radius)^2
        why: In $F = m\omega^2 r$ it is the speed that is squared, not the radius.
      - value: inner_force + isochronous_force
        why: This adds $F_1$ to $F_1 r_2/r_1$, which is already the whole force at the maximum radius and not the increase in it.
      - value: inner_force * sqrt(outer_radius / inner_radius)
        why: At one speed the force is proportional to the radius itself, not to its square root.
parts:
  - prompt: Examine whether the governor is stable.
    asks: [inner_ratio, outer_ratio, stable]
  - prompt: What controlling force at the maximum radius would make it isochronous, if that at the minimum radius is unchanged?
    asks: [isochronous_force]
solution: |
  In equilibrium $F = m\omega^2 r$, so the ratio $F/r$ measures the square of the speed.
  ---
  At the minimum radius, $F_1/r_1 = {{ inner_force|num }}/{{ inner_radius|num }} = {{ inner_ratio }}$.
  ---
  At the maximum radius, $F_2/r_2 = {{ outer_force|num }}/{{ outer_radius|num }} = {{ outer_ratio }}$.
  ---
  A governor is stable if its speed rises with the radius. From {{ inner_ratio }} to {{ outer_ratio }},
  {% if stable %}the ratio rises, so the governor is stable.{% else %}the ratio falls although the force rises, so the governor is unstable.{% endif %}
  ---
  An isochronous governor has one speed, and so the same $F/r$, at all radii:

  $$F_2 = F_1\frac{r_2}{r_1} = {{ inner_force|num }} \times \frac{ {{ outer_radius|num }} }{ {{ inner_radius|num }} } = {{ isochronous_force }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {inner_radius: 2 cm, inner_force: 14 N, outer_radius: 6 cm, outer_force: 38 N}
    answers: {inner_ratio: 7 N/cm, outer_ratio: 6.3333 N/cm, stable: false}
  - source: The line through these points is F = 8r - 300, whose negative intercept makes it stable.
    givens: {inner_radius: 100 mm, inner_force: 500 N, outer_radius: 150 mm, outer_force: 900 N}
    answers: {inner_ratio: 5 N/mm, outer_ratio: 6 N/mm, stable: true, isochronous_force: 750 N}
