title: Balance mass and its angle on a disc
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: single-plane-balance
givens:
  masses: {from: 15, to: 60, step: 5, unit: g, length: 2, distinct: true}
  radii: {of: [100, 120, 150, 200], unit: mm, length: 2}
  angles: {of: [[0, 110], [0, 120], [0, 135], [0, 150]], unit: degree}
  balance_radius: {of: [150, 180, 200], unit: mm}
solver: machines.balancing.single_plane
require: [abs(sum_x) > 0.1 * resultant, max(unbalances) < 3 * min(unbalances)]
text: >
  Two small masses are fixed to a thin balanced disc at the positions shown. Balance is to
  be restored by adding a third mass [[balance_mass: at a radius of {{ balance_radius }}]].
figure: machines.balancing.masses_in_one_plane
solution_figure: machines.balancing.unbalance_polygon
ask:
  balance_mass:
    prompt: The mass to be added
    unit: g
    decimals: 1
    options_between: [0, 100 * balance_mass]
    marks: 3
    slips:
      - value: sum(unbalances) / balance_radius
        why: The two unbalances point in different directions and must be added as vectors.
      - with: {angles: '[0°, 180° - angles[1]]'}
        why: This takes the cosine of the obtuse angle between the masses as positive; it is negative.
      - value: abs(unbalances[0] - unbalances[1]) / balance_radius
        why: The unbalances would subtract only if they were opposite each other.
      - value: abs(sum_x) / balance_radius
        why: That cancels one component of the unbalance and leaves the other.
      - with: {radii: '[balance_radius, balance_radius]'}
        why: This adds the masses as vectors and ignores their radii; it is the products $mr$ that must balance.
  balance_angle:
    prompt: The angular position of the added mass, measured anticlockwise from $m_1$,
    unit: degree
    direction: true
    decimals: 1
    slips:
      - value: resultant_angle
        why: That is the direction of the resultant unbalance; the added mass goes opposite to it.
      - with: {angles: '[0°, 180° - angles[1]]'}
        why: This takes the cosine of the obtuse angle between the masses as positive; it is negative.
      - value: 360° - balance_angle
        why: That is the angle measured clockwise.
      - value: 360° - resultant_angle
        why: Both components change sign when a vector is reversed, not just the $y$ component.
parts:
  - Determine the mass to be added and its angular position, measured anticlockwise from $m_1$.
solution: |
  For balance, the vectors $mr$ must add to zero. The unbalances are $m_1 r_1 = {{ masses[0]|num }} \times {{ radii[0]|num }} = {{ unbalances[0]|to('g·mm') }}$ and $m_2 r_2 = {{ masses[1]|num }} \times {{ radii[1]|num }} = {{ unbalances[1]|to('g·mm') }}$.
  With $x$ along $m_1$, their components add to

  $$\Sigma_x = {{ unbalances[0]|num('g·mm') }} + {{ unbalances[1]|num('g·mm') }}\cos {{ angles[1] }} = {{ sum_x|to('g·mm') }}$$

  $$\Sigma_y = {{ unbalances[1]|num('g·mm') }}\sin {{ angles[1] }} = {{ sum_y|to('g·mm') }}$$

  ---
  The resultant is $\sqrt{ {{ sum_x|num('g·mm') }}^2 + {{ sum_y|num('g·mm') }}^2} = {{ resultant|to('g·mm') }}$, and $m_b r_b$ must equal it:

  $$m_b = \frac{ {{ resultant|num('g·mm') }} }{ {{ balance_radius|num }} } = {{ balance_mass }}$$
  ---
  From $\tan\phi = {{ sum_y|num('g·mm') }}/{{ sum_x|num('g·mm') }}$ and the signs of the components, the resultant lies at
  $\phi = {{ resultant_angle }}$. The added mass goes opposite to it:

  $$\theta_b = {{ resultant_angle }} + 180^\circ = {{ balance_angle }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {masses: [20 g, 25 g], radii: [15 cm, 20 cm], angles: [0 degree, 135 degree], balance_radius: 20 cm}
    answers: {balance_mass: 17.879 g, balance_angle: 278.61 degree}
