title: A pair of masses that cancels a couple
exams: [gate, ssc]
difficulty: easy
level: direct
givens:
  mass: {from: 1, to: 6, step: 0.5, unit: kg}
  radius: {of: [50, 60, 75, 80, 100], unit: mm}
  spacing: {from: 0.4, to: 0.8, step: 0.1, unit: m}
  balance_radius: {of: [40, 50, 80, 100, 120], unit: mm}
  balance_spacing: {of: [1, 1.2, 1.25, 1.5], unit: m}
solver: machines.balancing.opposing_couple
require: [radius != balance_radius]
text: >
  Two masses of {{ mass }} each are fixed {{ spacing }} apart on opposite sides of a shaft, at a
  radius of {{ radius }}. Two equal masses $m_b$ are added {{ balance_spacing }} apart, at a radius of
  {{ balance_radius }}, as shown. All four lie in one plane through the axis.
figure: machines.balancing.two_opposed_pairs
ask:
  balance_mass:
    prompt: The value of $m_b$ that puts the shaft in dynamic balance
    unit: kg
    slips:
      - with: {balance_spacing: spacing}
        why: This equates $mr$ and ignores the spacings; it is the couples $mrl$ that must be equal.
      - with: {spacing: balance_spacing, balance_spacing: spacing}
        why: The ratio of the spacings is inverted; a wider pair needs less mass.
      - with: {radius: balance_radius, balance_radius: radius}
        why: The ratio of the radii is inverted; a larger radius needs less mass.
      - value: balance_mass / 2
        why: A couple is one force times the whole spacing, so the result is not shared between the two masses.
      - with: {balance_radius: radius}
        why: This equates $ml$ and ignores the different radii; it is the couples $mrl$ that must be equal.
solution: |
  The forces of each pair cancel, which leaves a couple $mrl\omega^2$, where $l$ is the axial spacing of the pair. The two couples act in opposite
  senses, so the shaft is balanced when $m_b r_b l_b = mrl$:

  $$m_b = \frac{mrl}{r_b l_b} = \frac{ {{ mass|num }} \times {{ radius|si }} \times {{ spacing|si }} }{ {{ balance_radius|si }} \times {{ balance_spacing|si }} } = {{ balance_mass }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {mass: 1 kg, radius: 50 mm, spacing: 2 m, balance_radius: 20 mm, balance_spacing: 2.5 m}
    answers: {balance_mass: 2 kg}
