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
        why: The compression ratio is the total volume over the clearance volume.
      - value: V_s / (r + 1)
        why: The swept volume is $r - 1$ clearance volumes, not $r + 1$.
      - value: V_s / ((1 / (1 - eta))^(gamma / (gamma - 1)) - 1)
        why: That exponent gives the pressure ratio.
      - value: V_s / (1 / (1 - eta) - 1)
        why: That is the temperature ratio, not the volume ratio.
      - value: V_s + clearance
        why: That is the total volume.
solution: |
  The efficiency is $1 - r^{1 - \gamma}$, which gives the compression ratio.

  $$r = \left(\frac{1}{1 - \eta}\right)^{1/(\gamma - 1)} = \left(\frac{1}{1 - {{ eta|si }} }\right)^{1/({{ gamma }} - 1)} = {{ r }}$$
  ---
  The swept volume is $r - 1$ clearance volumes.

  $$V_c = \frac{V_s}{r - 1} = \frac{ {{ V_s|num }} }{ {{ r }} - 1} = {{ clearance }}$$
examples:
  - source: Root finding on the temperature ratio of an integrated isentrope.
    givens: {eta: 52 %, V_s: 450 cm^3}
    answers: {clearance: 85.476 cm^3}
