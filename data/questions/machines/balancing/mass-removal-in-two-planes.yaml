title: Balancing by removing mass in two planes
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  unbalance: {from: 0.2, to: 1.2, step: 0.1, unit: kg·m}
  distance_from_a: {from: 150, to: 550, step: 50, unit: mm}
  plane_spacing: {from: 500, to: 800, step: 100, unit: mm}
  removal_radius: {from: 250, to: 500, step: 50, unit: mm}
solver: machines.balancing.removal_in_two_planes
require:
  - distance_from_b > 120 mm
  - abs(distance_from_a - distance_from_b) > 60 mm
text: >
  A rigid rotor has a single unbalance (mass × radius) of {{ unbalance }}, in the position shown.
  It is to be balanced completely by machining metal away in planes A and B. In both planes the metal
  is taken at a radius of {{ removal_radius }}, on the same side of the axis as the unbalance.
figure: machines.balancing.unbalance_between_planes
ask:
  mass_a:
    prompt: The mass to be removed in plane A
    unit: kg
    slips:
      - value: mass_b
        why: Moments about B give the mass in A, so the arm of the unbalance is its distance from B.
      - value: (mass_a + mass_b) / 2
        why: Equal masses cancel the force but leave a couple; the nearer plane takes more.
      - value: mass_a * removal_radius / (1 m)
        why: That is the unbalance to be removed; divide it by the radius to get the mass.
      - value: mass_a + mass_b
        why: That is the total for the two planes; taken from one plane it would leave a couple.
  mass_b:
    prompt: The mass to be removed in plane B
    unit: kg
    follows: unbalance / removal_radius - mass_a
parts:
  - Determine the mass to be removed in each plane.
solution: |
  For complete balance, the masses removed at the radius $r$ must give the same force and the same moment as the unbalance $U$.
  This lies $l_A = {{ distance_from_a }}$ from A and $l_B = {{ distance_from_b }}$ from B, and the planes are $L = {{ plane_spacing }}$ apart. 
  ---
  Moments about B give $m_A rL = Ul_B$, so

  $$m_A = \frac{U l_B}{rL} = \frac{ {{ unbalance|si }} \times {{ distance_from_b|si }} }{ {{ removal_radius|si }} \times {{ plane_spacing|si }} } = {{ mass_a }}$$

  ---
  Moments about A give $m_B rL = Ul_A$, so

  $$m_B = \frac{U l_A}{rL} = \frac{ {{ unbalance|si }} \times {{ distance_from_a|si }} }{ {{ removal_radius|si }} \times {{ plane_spacing|si }} } = {{ mass_b }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {unbalance: 2 kg·m, distance_from_a: 0.3 m, plane_spacing: 0.5 m, removal_radius: 0.5 m}
    answers: {mass_a: 1.6 kg, mass_b: 2.4 kg}
