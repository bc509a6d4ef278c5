title: Static balance of two masses at right angles
exams: [gate, ssc, diploma]
difficulty: easy
level: direct
family: single-plane-balance
givens:
  masses: {from: 4, to: 15, step: 1, unit: kg, length: 2, distinct: true}
  radii: {of: [100, 150, 200, 250], unit: mm, length: 2, distinct: true}
  angles: {of: [[0, 90]], unit: degree}
  balance_radius: {of: [100, 125, 200, 250], unit: mm}
solver: machines.balancing.single_plane
require: [max(unbalances) < 3 * min(unbalances)]
text: >
  A shaft carries two masses on light arms at right angles, as the end view shows. One counterweight[[balance_mass: , at a radius of {{ balance_radius }},]] is to put the shaft in static balance.
figure: machines.balancing.masses_in_one_plane
solution_figure: machines.balancing.unbalance_polygon
ask:
  balance_mass:
    prompt: The mass of the counterweight
    unit: kg
    decimals: 2
    options_between: [balance_mass / 10, 100 * balance_mass]
    slips:
      - value: sum(unbalances) / balance_radius
        why: Unbalances at right angles add as vectors, not as numbers.
      - with: {radii: '[balance_radius, balance_radius]'}
        why: This adds the masses as vectors and ignores their radii; it is the products $mr$ that must balance.
      - value: abs(unbalances[0] - unbalances[1]) / balance_radius
        why: The unbalances would subtract only if they were opposite each other.
      - value: max(unbalances) / balance_radius
        why: That cancels the larger unbalance and leaves the other.
      - value: min(unbalances) / balance_radius
        why: That cancels the smaller unbalance and leaves the other.
  balance_angle:
    prompt: The angle from $m_1$ to the counterweight, measured anticlockwise,
    unit: degree
    direction: true
    decimals: 1
    slips:
      - value: resultant_angle
        why: A mass along the resultant would double the unbalance; it must go opposite.
      - value: 270° - resultant_angle
        why: The angle from $m_1$ has the tangent $m_2 r_2/(m_1 r_1)$, not its inverse.
parts:
  - Determine the mass of the counterweight and its angular position, measured anticlockwise from $m_1$.
solution: |
  For static balance the vectors $mr$ must add to zero. Here $m_1 r_1 = {{ masses[0]|num }} \times {{ radii[0]|si }} = {{ unbalances[0] }}$ and
  $m_2 r_2 = {{ masses[1]|num }} \times {{ radii[1]|si }} = {{ unbalances[1] }}$ are at right angles.
  ---
  The counterweight's $m_b r_b$ is the closing side of the vector triangle, equal and opposite to their resultant, so

  $$m_b = \frac{\sqrt{(m_1 r_1)^2 + (m_2 r_2)^2} }{r_b} = \frac{\sqrt{ {{ unbalances[0]|num }}^2 + {{ unbalances[1]|num }}^2} }{ {{ balance_radius|si }} } = {{ balance_mass }}$$
  ---
  The counterweight lies opposite their resultant:

  $$\theta_b = 180^\circ + \tan^{-1}\frac{ {{ unbalances[1]|num }} }{ {{ unbalances[0]|num }} } = {{ balance_angle }}$$
examples:
  - source: Computed by a separate script, written apart from the solver.
    givens: {masses: [10 kg, 5 kg], radii: [10 cm, 20 cm], angles: [0 degree, 90 degree], balance_radius: 10 cm}
    answers: {balance_mass: 14.142 kg, balance_angle: 225 degree}
