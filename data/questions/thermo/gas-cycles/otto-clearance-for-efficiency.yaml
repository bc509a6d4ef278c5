title: Clearance volume for a given Otto efficiency
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: otto-efficiency
givens:
  eta: {from: 50, to: 60, step: 1, unit: '%'}
  V_s: {from: 300, to: 900, step: 25, unit: cm^3}
  gamma: 1.4
let:
  r: (1 / (1 - eta))^(1 / (gamma - 1))
  clearance: {formula: V_s / (r - 1), unit: cm^3}
text: An engine with a swept volume of {{ V_s }} has an air-standard Otto efficiency of {{ eta }}. Take $\gamma = {{ gamma
  }}$.
ask:
  clearance:
    prompt: The clearance volume
    unit: cm^3
    decimals: 1
    slips:
      - value: V_s / r
        why: This takes $r = V_s/V_c$; the compression ratio is $(V_s + V_c)/V_c$.
      - value: V_s / (r + 1)
        why: This divides by $r + 1$; the swept volume is $r - 1$ times the clearance volume.
      - value: V_s / ((1 / (1 - eta))^(gamma / (gamma - 1)) - 1)
        why: 'This uses the exponent $\gamma/(\gamma - 1)$, which gives the pressure ratio, not the compression ratio.'
      - value: V_s / (1 / (1 - eta) - 1)
        why: 'This takes $1/(1 - \eta)$ as the compression ratio; that is the temperature ratio $r^{\gamma - 1}$.'
      - value: V_s + clearance
        why: 'That is the total volume of the cylinder, $V_s + V_c$.'
solution: |
  The Otto efficiency is $\eta = 1 - 1/r^{\gamma - 1}$, so $r^{\gamma - 1} = 1/(1 - \eta)$ and the compression ratio is

  $$r = \left(\frac{1}{1 - \eta}\right)^{1/(\gamma - 1)} = \left(\frac{1}{1 - {{ eta|si }} }\right)^{1/({{ gamma }} - 1)} = {{ r }}$$
  ---
  By definition $r = (V_s + V_c)/V_c$, where $V_s$ is the swept volume and $V_c$ the clearance volume. Hence

  $$V_c = \frac{V_s}{r - 1} = \frac{ {{ V_s|num }} }{ {{ r }} - 1} = {{ clearance }}$$
examples:
  - source: Root finding on the temperature ratio of an integrated isentrope.
    givens: {eta: 52 %, V_s: 450 cm^3}
    answers: {clearance: 85.476 cm^3}
