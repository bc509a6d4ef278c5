title: Delivery and power of a compressor with clearance
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: compressor-clearance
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
  isothermal_power: {formula: p1 * delivery * ln(p2 / p1), unit: kW}
  isothermal_efficiency: {formula: isothermal_power / power, unit: '%'}
  limiting_pressure: {formula: p1 * (1 + 1 / c)^n, unit: kPa}
text: 'A single-acting air compressor with the cycle shown has a swept volume of {{ V_s }} and a clearance ratio of {{ c }}, and runs at {{ N|num }} rpm. It draws in free air at {{ p1 }} and delivers it at {{ p2 }}, both absolute. The index of compression and expansion is {{ n }}.'
figure: thermo.machines.indicator_diagram
ask:
  eta_v:
    prompt: The volumetric efficiency
    decimals: 3
    options_between: [0, 1]
    marks: 2
  delivery:
    prompt: The free air delivery
    unit: m^3/s
    decimals: 4
    marks: 2
    follows: eta_v * V_s * N
  power:
    prompt: The indicated power
    unit: kW
    decimals: 2
    marks: 3
    follows: n / (n - 1) * p1 * delivery * ((p2 / p1)^((n - 1) / n) - 1)
    slips:
      - value: n / (n - 1) * p1 * (1 * V_s * N) * ((p2 / p1)^((n - 1) / n) - 1)
        why: 'This uses the whole swept volume; because the clearance air re-expands, only $\eta_vV_s$ is drawn in.'
      - value: power / n
        why: 'This uses the closed-system factor $1/(n - 1)$, which leaves out the work of suction and delivery.'
      - value: p1 * delivery * ln(p2 / p1)
        why: That is the isothermal power; polytropic compression needs more.
      - value: 2 * power
        why: 'That is for a double-acting compressor, with two deliveries in each revolution.'
      - value: power / 2
        why: This halves the speed as for a four-stroke engine; a compressor delivers in every revolution.
  isothermal_efficiency:
    prompt: The isothermal efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 3
    follows: p1 * delivery * ln(p2 / p1) / power
  limiting_pressure:
    prompt: The delivery pressure at which the flow ceases
    unit: kPa
    decimals: 0
    marks: 2
parts:
  - prompt: Derive an expression for the volumetric efficiency in terms of the clearance ratio and the pressure ratio. Show that clearance does not affect the work per kilogram of air delivered.
    points:
      - each: 2
        of:
          - text: The clearance air expands to $V_4 = V_c(p_2/p_1)^{1/n}$.
            terms: [clearance | Vc | V3, (p2/p1)^(1/n) | r^(1/n) | rp^(1/n)]
          - text: The volume drawn in is $V_s + V_c - V_4$, which is divided by the swept volume.
            terms: [V1 - V4 | V1 − V4 | Vs + Vc - V4, 1 + c - c | 1 + c − c | 1 + k - k | 1 - c((p2/p1)^(1/n) - 1)]
          - text: The work per cycle is that of compressing $V_1$ less that recovered by expansion to $V_4$.
            terms: [work, recovered | returned | returns | minus | difference]
          - text: With $p_1(V_1 - V_4) = mRT_1$, the work per kilogram does not contain the clearance.
            terms: [mRT1 | mRT | RT1 | independent]
    answer: |
      Let $V_s$ be the swept volume and $c$ the clearance ratio, so that $V_3 = cV_s$ and $V_1 = (1 + c)V_s$. The clearance air expands from the delivery pressure $p_2$ to the suction pressure $p_1$ along $pV^n = \text{constant}$, so $V_4 = cV_s(p_2/p_1)^{1/n}$. Air is drawn in only from 4 to 1, and

      $$\eta_v = \frac{V_1 - V_4}{V_s} = 1 + c - c\left(\frac{p_2}{p_1}\right)^{1/n}$$

      The work per cycle is the area of the diagram, that is, $\int V\,dp$ along the compression curve minus the work recovered along the expansion curve. Both curves have the same index and pressure ratio, so

      $$W = \frac{n}{n - 1}\,p_1(V_1 - V_4)\left[\left(\frac{p_2}{p_1}\right)^{(n - 1)/n} - 1\right]$$

      For the mass $m$ delivered in a cycle, $p_1(V_1 - V_4) = mRT_1$. Hence

      $$\frac{W}{m} = \frac{n}{n - 1}\,RT_1\left[\left(\frac{p_2}{p_1}\right)^{(n - 1)/n} - 1\right]$$

      which is independent of the clearance.
  - prompt: Calculate the volumetric efficiency, the free air delivery and the indicated power.
    asks: [eta_v, delivery, power]
  - prompt: Determine the isothermal efficiency.
    asks: [isothermal_efficiency]
  - prompt: At what delivery pressure would the compressor cease to deliver air?
    asks: [limiting_pressure]
solution: |
  Suction starts only when the clearance air has re-expanded from 3 to 4. With a clearance ratio $c$, the fraction of the swept volume that is drawn in is

  $$\eta_v = 1 + c - c\,\left(\frac{p_2}{p_1}\right)^{1/n} = 1 + {{ c }} - {{ c }} \times \left(\frac{ {{ p2|num }} }{ {{ p1|num }} }\right)^{1/{{ n }} } = {{ eta_v }}$$
  ---
  The compressor draws in $\eta_vV_s$ of free air in each revolution. With the swept volume $V_s$ in m³ and $N = {{ N|num }}/60 = {{ N|si }}$ rev/s,

  $$\dot V = \eta_v\,V_s\,N = {{ eta_v }} \times {{ V_s|si }} \times {{ N|si }} = {{ delivery }}$$
  ---
  The clearance air returns its work as it re-expands, so the indicated power is $\int \dot V\,dp$ for the delivered air alone:

  $$P = \frac{n}{n - 1}\,p_1\,\dot V\,\left(\left(\frac{p_2}{p_1}\right)^{(n - 1)/n} - 1\right)$$

  $$P = \frac{ {{ n }} }{ {{ n }} - 1} \times {{ p1|num }} \times {{ delivery|num }} \times \left(\left(\frac{ {{ p2|num }} }{ {{ p1|num }} }\right)^{({{ n }} - 1)/{{ n }} } - 1\right) = {{ power }}$$
  ---
  Isothermal compression of the same air would need the minimum power,

  $$P_{iso} = p_1\,\dot V\ln\frac{p_2}{p_1} = {{ p1|num }} \times {{ delivery|num }} \times \ln\frac{ {{ p2|num }} }{ {{ p1|num }} } = {{ isothermal_power }}$$

  The isothermal efficiency is its ratio to the indicated power:

  $$\eta_{iso} = \frac{P_{iso} }{P} = \frac{ {{ isothermal_power|num }} }{ {{ power|num }} } = {{ isothermal_efficiency }}$$
  ---
  Delivery ceases when the volumetric efficiency is zero, that is, when $c\,(p_2/p_1)^{1/n} = 1 + c$:

  $$p_{2,\max} = p_1\left(1 + \frac{1}{c}\right)^n = {{ p1|num }} \times \left(1 + \frac{1}{ {{ c }} }\right)^{ {{ n }} } = {{ limiting_pressure }}$$
examples:
  - source: The areas of the actual and isothermal diagrams by quadrature; the limit by compressing 26 clearance volumes into one.
    givens: {V_s: 5 litre, N: 400 1/min, c: 0.04, p2: 750 kPa, n: 1.25}
    answers: {eta_v: 0.8395, delivery: 0.027983 m^3/s, power: 6.9438 kW, isothermal_efficiency: 81.199 %, limiting_pressure: 5871.1 kPa}
