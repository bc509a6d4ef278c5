title: Yield strength after grain refinement
exams: [gate, ese]
difficulty: medium
level: multi-step
family: hall-petch
givens:
  coarse_grain: {of: [80, 90, 100, 120], unit: µm}
  coarse_strength: {from: 130, to: 170, step: 5, unit: MPa}
  fine_grain: {of: [25, 30, 36, 40], unit: µm}
  fine_strength: {from: 165, to: 245, step: 5, unit: MPa}
  new_grain: {of: [6, 8, 10, 12], unit: µm}
solver: materials.properties.hall_petch
let:
  coarse_term: sqrt(1 mm / coarse_grain)
  fine_term: sqrt(1 mm / fine_grain)
  new_term: sqrt(1 mm / new_grain)
  gain: fine_strength - coarse_strength
require:
  - gain / (fine_term - coarse_term) > 15 MPa
  - gain / (fine_term - coarse_term) < 25 MPa
  - friction_stress > 55 MPa
text: >
  A low-carbon steel yields at {{ coarse_strength }} when its mean grain diameter is
  {{ coarse_grain }}, and at {{ fine_strength }} when it is {{ fine_grain }}. The composition and the test conditions
  are the same throughout.
ask:
  friction_stress:
    prompt: The friction stress in the Hall–Petch relation
    unit: MPa
    decimals: 1
    options_between: [0, coarse_strength]
  new_strength:
    prompt: The yield strength at a mean grain diameter of {{ new_grain }}
    unit: MPa
    decimals: 0
    options_between: [fine_strength, 10 * new_strength]
    follows: friction_stress + (coarse_strength - friction_stress) * sqrt(coarse_grain / new_grain)
    slips:
      - value: new_strength - friction_stress
        why: That is the grain-boundary term alone; the friction stress must be added.
      - value: fine_strength + gain * (fine_grain - new_grain) / (coarse_grain - fine_grain)
        why: The strength is linear in $d^{-1/2}$, not in $d$.
      - value: coarse_strength + gain * (1 / new_grain - 1 / coarse_grain) / (1 / fine_grain - 1 / coarse_grain)
        why: The strength is linear in $d^{-1/2}$, not in $1/d$.
      - value: fine_strength * sqrt(fine_grain / new_grain)
        why: Only the part above the friction stress scales with $d^{-1/2}$, not the whole strength.
      - value: coarse_strength + new_strength - friction_stress
        why: The grain-boundary term is added to the friction stress, not to the strength of the coarse steel.
parts:
  - Determine the friction stress of the steel, and estimate its yield strength at a mean grain diameter of {{ new_grain }}.
solution: |
  Grain boundaries obstruct slip. By the Hall–Petch relation, $\sigma_y = \sigma_0 + k\,d^{-1/2}$, where $d$ is the grain diameter, and the friction stress $\sigma_0$ and $k$ are constants. With $d$ in mm, the two
  tests have $d^{-1/2} = 1/\sqrt{ {{ coarse_grain|num('mm') }} } = {{ coarse_term }}$ and $1/\sqrt{ {{ fine_grain|num('mm') }} } = {{ fine_term }}$. Subtracting one equation from the other,

  $$k = \frac{ {{ fine_strength|num }} - {{ coarse_strength|num }} }{ {{ fine_term }} - {{ coarse_term }} } = {{ hall_petch_slope|num }}\ \text{MPa}\,\text{mm}^{1/2}$$
  ---
  The first test then gives the friction stress:

  $$\sigma_0 = {{ coarse_strength|num }} - {{ hall_petch_slope|num }} \times {{ coarse_term }} = {{ friction_stress }}$$
  ---
  At {{ new_grain }}, $d^{-1/2} = 1/\sqrt{ {{ new_grain|num('mm') }} } = {{ new_term }}$, so

  $$\sigma_y = {{ friction_stress|num }} + {{ hall_petch_slope|num }} \times {{ new_term }} = {{ new_strength }}$$
examples:
  - source: A straight line of strength against d^(-1/2), fitted with numpy.polyfit.
    givens: {coarse_grain: 100 µm, coarse_strength: 140 MPa, fine_grain: 36 µm, fine_strength: 185 MPa, new_grain: 12 µm}
    answers: {friction_stress: 72.5 MPa, new_strength: 267.356 MPa}
