title: Conductivity by comparing two long rods
exams: [gate, ese]
difficulty: easy
level: insight
family: long-rod
givens:
  known_conductivity: {of: [100, 110, 120, 150, 160, 180, 200], unit: W/(m·K)}
  known_distance: {from: 100, to: 200, step: 10, unit: mm}
  distance: {from: 50, to: 250, step: 10, unit: mm}
solver: heat.fins.compared_rods
require: [abs(distance_ratio - 1) > 0.18, distance_ratio > 0.39, distance_ratio < 1.41]
text: >
  Two very long rods, P and Q, of equal diameter project from the same hot wall into the same air,
  with the same heat transfer coefficient. In the steady state, the temperature of P at {{ known_distance }} from the
  wall equals that of Q at {{ distance }} from the wall. The conductivity of P is
  {{ known_conductivity }}.
ask:
  conductivity:
    prompt: The conductivity of rod Q
    unit: W/(m·K)
    decimals: 1
    slips:
      - value: known_conductivity * distance_ratio
        why: The parameter $m$ varies as $1/\sqrt{k}$, so the ratio of distances must be squared.
      - value: known_conductivity * sqrt(distance_ratio)
        why: 'This takes the square root of the ratio of distances; $x/\sqrt{k}$ is the same for both rods, so the ratio is squared.'
      - value: known_conductivity / distance_ratio^2
        why: The ratio is inverted; the better conductor stays hot farther from the wall.
      - value: known_conductivity / distance_ratio
        why: The product $kx$ is not the same for the rods; the quotient $x^2/k$ is.
solution: |
  Along a very long fin, the excess temperature is $\theta = \theta_b e^{-mx}$, with
  $m = \sqrt{4h/(kd)}$. Equal temperatures mean equal values of $mx$, and so of $x/\sqrt{k}$:

  $$k_Q = k_P\left(\frac{x_Q}{x_P}\right)^2 = {{ known_conductivity|num }} \times \left(\frac{ {{ distance|num }} }{ {{ known_distance|num }} }\right)^2 = {{ conductivity }}$$
examples:
  - source: The two exponential profiles for a chosen diameter and coefficient, matched with brentq of scipy.
    givens: {known_conductivity: 400 W/(m·K), known_distance: 200 mm, distance: 90 mm}
    answers: {conductivity: 81 W/(m·K)}
