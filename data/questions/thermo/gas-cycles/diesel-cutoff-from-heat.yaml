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
text: >
  In an air-standard Diesel cycle with a compression ratio of {{ r }}, the temperature at the beginning of
  compression is {{ T1 }} and the heat supplied is {{ q }}. Take $c_p = {{ cp }}$ and $\gamma = {{ gamma }}$.
ask:
  cutoff:
    prompt: The percentage of the stroke at which cut-off occurs
    unit: '%'
    decimals: 2
    within: [0, 100]
    slips:
      - value: rho / r
        why: That is $V_3/V_1$; the clearance volume must be subtracted from both volumes.
      - value: (rho - 1) / r
        why: This divides by the total volume; the swept volume is $r - 1$ times the clearance volume.
      - value: (1 + q / (cp / gamma * T2) - 1) / (r - 1)
        why: 'This uses $c_v$; heat is supplied at constant pressure, so $c_p$ applies.'
      - value: (1 + q / (cp * T1) - 1) / (r - 1)
        why: 'This starts the heating from $T_1$; it begins at $T_2$, after compression.'
      - value: (1 + q / (cp * (T1 * r^gamma)) - 1) / (r - 1)
        why: 'This takes $T_2 = T_1r^\gamma$; the exponent $\gamma$ gives the pressure ratio, and $\gamma - 1$ the temperature ratio.'
solution: |
  Compression through the volume ratio $r$ is isentropic, so it ends at

  $$T_2 = T_1\,r^{\gamma - 1} = {{ T1|num }} \times {{ r }}^{ {{ gamma }} - 1} = {{ T2 }}$$
  ---
  Heat is supplied at constant pressure, so $T_3 = T_2 + q/c_p$ and the volume is proportional to the temperature. The cut-off ratio $\rho = V_3/V_2 = T_3/T_2$ is

  $$\rho = 1 + \frac{q}{c_p\,T_2} = 1 + \frac{ {{ q|num }} }{ {{ cp|num }} \times {{ T2|num }} } = {{ rho }}$$
  ---
  Up to cut-off the piston sweeps $(\rho - 1)V_2$, out of a swept volume of $(r - 1)V_2$. The fraction of the stroke is

  $$k = \frac{\rho - 1}{r - 1} = \frac{ {{ rho }} - 1}{ {{ r }} - 1} = {{ cutoff }}$$
examples:
  - source: Root finding on the heat, γ p ΔV/(γ − 1).
    givens: {r: 17, T1: 320 K, q: 1100 kJ/kg}
    answers: {cutoff: 6.883 %}
