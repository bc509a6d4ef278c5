title: Delivery and power of a compressor with clearance
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  V_s: {from: 4, to: 12, step: 1, unit: litre}
  N: {from: 300, to: 500, step: 50, unit: 1/min}
  c: {of: [0.04, 0.05, 0.06]}
  p1: 100 kPa
  p2: {from: 600, to: 900, step: 50, unit: kPa}
  n: {of: [1.25, 1.3, 1.35]}
let:
  eta_v: 1 + c - c * (p2 / p1)^(1 / n)
  delivery: {formula: eta_v * V_s * N, unit: m^3/s}
  power: {formula: n / (n - 1) * p1 * delivery * ((p2 / p1)^((n - 1) / n) - 1), unit: kW}
text: A single-acting air compressor with the cycle shown has a swept volume of {{ V_s }} and a clearance ratio of {{ c }},
  and runs at {{ N|num }} rpm. It draws in free air at {{ p1 }} and delivers it at {{ p2 }}. The index of compression and
  expansion is {{ n }}.
figure: thermo.machines.indicator_diagram
ask:
  eta_v:
    prompt: The volumetric efficiency
    decimals: 3
    options_between: [0, 1]
    marks: 4
  delivery:
    prompt: The free air delivery
    unit: m^3/s
    decimals: 4
    marks: 4
    follows: eta_v * V_s * N
  power:
    prompt: The indicated power
    unit: kW
    decimals: 2
    marks: 4
    follows: n / (n - 1) * p1 * delivery * ((p2 / p1)^((n - 1) / n) - 1)
    slips:
      - value: n / (n - 1) * p1 * (1 * V_s * N) * ((p2 / p1)^((n - 1) / n) - 1)
        why: Less than the swept volume is drawn in.
      - value: power / n
        why: That leaves out the work of suction and delivery.
      - value: p1 * delivery * ln(p2 / p1)
        why: That is the isothermal power.
      - value: 2 * power
        why: That is for a double-acting compressor.
      - value: power / 2
        why: A compressor delivers in every revolution.
parts:
  - prompt: Derive an expression for the volumetric efficiency.
    points:
      - each: 2
        of:
          - text: The clearance air expands to $V_4 = V_c(p_2/p_1)^{1/n}$.
            terms: [clearance | Vc | V3, (p2/p1)^(1/n) | r^(1/n) | rp^(1/n)]
          - text: The volume drawn in is $V_s + V_c - V_4$, which is divided by the swept volume.
            terms: [V1 - V4 | V1 − V4 | Vs + Vc - V4, 1 + c - c | 1 + c − c | 1 + k - k | 1 - c((p2/p1)^(1/n) - 1)]
    answer: The clearance air expands to $V_4 = cV_s(p_2/p_1)^{1/n}$. The volume drawn in is $V_1 - V_4$, with $V_1 = (1 +
      c)V_s$. Dividing by the swept volume gives $\eta_v = 1 + c - c(p_2/p_1)^{1/n}$.
  - prompt: Calculate the volumetric efficiency, the free air delivery and the indicated power.
    asks: [eta_v, delivery, power]
solution: |
  Suction starts only when the clearance air has expanded from 3 to 4.

  $$\eta_v = 1 + c - c\,\left(\frac{p_2}{p_1}\right)^{1/n} = 1 + {{ c }} - {{ c }} \times \left(\frac{ {{ p2|num }} }{ {{ p1|num }} }\right)^{1/{{ n }} } = {{ eta_v }}$$
  ---
  The free air delivered is what is drawn in from 4 to 1. In SI units,

  $$\dot V = \eta_v\,V_s\,N = {{ eta_v }} \times {{ V_s|si }} \times {{ N|si }} = {{ delivery }}$$
  ---
  The clearance air returns its work, so only the delivered air counts.

  $$P = \frac{n}{n - 1}\,p_1\,\dot V\,\left(\left(\frac{p_2}{p_1}\right)^{(n - 1)/n} - 1\right)$$

  $$P = \frac{ {{ n }} }{ {{ n }} - 1} \times {{ p1|num }} \times {{ delivery|num }} \times \left(\left(\frac{ {{ p2|num }} }{ {{ p1|num }} }\right)^{({{ n }} - 1)/{{ n }} } - 1\right) = {{ power }}$$
examples:
  - source: The area of the indicator diagram by quadrature.
    givens: {V_s: 5 litre, N: 400 1/min, c: 0.04, p2: 750 kPa, n: 1.25}
    answers: {eta_v: 0.8395, delivery: 0.027983 m^3/s, power: 6.9438 kW}
