title: Cut-off of a Diesel cycle from the heat supplied
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: diesel-cycle
givens:
  r: {from: 14, to: 20, step: 1}
  T1: {from: 290, to: 320, step: 10, unit: K}
  q: {from: 700, to: 1200, step: 50, unit: kJ/kg}
  cp: 1.005 kJ/(kg·K)
  gamma: 1.4
let:
  T2: {formula: T1 * r^(gamma - 1), unit: K}
  rho: 1 + q / (cp * T2)
  cutoff: {formula: (rho - 1) / (r - 1), unit: '%'}
text: An air-standard Diesel cycle with a compression ratio of {{ r }} starts compression at {{ T1 }} and receives {{ q }}
  of heat. Take $c_p = {{ cp }}$ and $\gamma = {{ gamma }}$.
ask:
  cutoff:
    prompt: The share of the stroke at which cut-off occurs
    unit: '%'
    decimals: 2
    within: [0, 100]
    slips:
      - value: rho / r
        why: The clearance volume must be subtracted from both volumes.
      - value: (rho - 1) / r
        why: The stroke is $r - 1$ clearance volumes.
      - value: (1 + q / (cp / gamma * T2) - 1) / (r - 1)
        why: Heat is supplied at constant pressure, so $c_p$ applies.
      - value: (1 + q / (cp * T1) - 1) / (r - 1)
        why: Heating begins after compression.
      - value: (1 + q / (cp * (T1 * r^gamma)) - 1) / (r - 1)
        why: That exponent gives the pressure ratio.
solution: |
  Compression is isentropic.

  $$T_2 = T_1\,r^{\gamma - 1} = {{ T1|num }} \times {{ r }}^{ {{ gamma }} - 1} = {{ T2 }}$$
  ---
  At constant pressure, the volume grows in proportion to the temperature.

  $$\rho = 1 + \frac{q}{c_p\,T_2} = 1 + \frac{ {{ q|num }} }{ {{ cp|num }} \times {{ T2|num }} } = {{ rho }}$$
  ---
  The stroke is $r - 1$ clearance volumes.

  $$k = \frac{\rho - 1}{r - 1} = \frac{ {{ rho }} - 1}{ {{ r }} - 1} = {{ cutoff }}$$
examples:
  - source: Root finding on the heat, γ p ΔV/(γ − 1).
    givens: {r: 17, T1: 320 K, q: 1100 kJ/kg}
    answers: {cutoff: 6.883 %}
