title: Connecting rod replaced by two end masses
exams: [gate, ese]
difficulty: easy
level: multi-step
givens:
  distance_1: {from: 15, to: 40, step: 1, unit: cm}
  distance_2: {from: 35, to: 80, step: 5, unit: cm}
  mass: {from: 20, to: 120, step: 5, unit: kg}
solver: machines.dynamics.rod_as_end_masses
let:
  length: {formula: distance_1 + distance_2, unit: cm}
require:
  - 1.5 <= distance_2 / distance_1 <= 3
  - 0.4 kg / 1 cm <= mass / length <= 1.1 kg / 1 cm
text: >
  The connecting rod of a large engine has a mass of {{ mass }}. Its centre of mass G is
  {{ distance_1 }} from the centre of the big end and {{ distance_2 }} from that of the small end.
  For analysis it is replaced by two point masses, one at each of these centres, so that the total
  mass and the position of G are unchanged.
ask:
  mass_1:
    prompt: The mass placed at the big end
    unit: kg
    decimals: 1
    options_between: [0, mass]
  mass_2:
    prompt: The mass placed at the small end
    unit: kg
    decimals: 2
    options_between: [0, mass]
    marks: 1
    follows: mass - mass_1
  inertia:
    prompt: The moment of inertia of the two point masses about G
    unit: kg·m^2
    decimals: 2
    follows: mass_1 * distance_1^2 + mass_2 * distance_2^2
    slips:
      - value: mass_2 * distance_1^2 + mass_1 * distance_2^2
        why: The two masses are interchanged; the greater mass belongs at the end nearer to G.
      - value: mass / 2 * (distance_1^2 + distance_2^2)
        why: Equal masses would move the centre of mass to the middle of the rod.
      - value: mass * length^2 / 12
        why: $ml^2/12$ belongs to a uniform rod, not to two point masses.
      - value: mass_2 * distance_2^2
        why: This leaves out the mass at the big end, which also has a moment of inertia about G.
parts:
  - Determine the two masses and their moment of inertia about G.
solution: |
  Let $m_1$ be at the big end and $m_2$ at the small end, at distances $l_1$ and $l_2$ from G. The total mass is unchanged if
  $m_1 + m_2 = m$, and the position of G is unchanged if $m_1 l_1 = m_2 l_2$. Eliminating $m_2$,

  $$m_1 = \frac{m\,l_2}{l_1 + l_2} = \frac{ {{ mass|num }} \times {{ distance_2|num }} }{ {{ distance_1|num }} + {{ distance_2|num }} } = {{ mass_1 }}$$
  ---
  The rest is at the small end:

  $$m_2 = {{ mass|num }} - {{ mass_1|num }} = {{ mass_2 }}$$

  ---
  Each point mass adds its mass times the square of its distance from G:

  $$I = m_1 l_1^2 + m_2 l_2^2 = {{ mass_1|num }} \times {{ distance_1|si }}^2 + {{ mass_2|num }} \times {{ distance_2|si }}^2 = {{ inertia }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {mass: 100 kg, distance_1: 40 cm, distance_2: 60 cm}
    answers: {mass_1: 60 kg, mass_2: 40 kg, inertia: 24 kg·m^2}
