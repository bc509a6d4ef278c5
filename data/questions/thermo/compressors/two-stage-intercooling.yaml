title: Two-stage compressor with perfect intercooling
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  mdot: {from: 0.05, to: 0.2, step: 0.01, unit: kg/s}
  p1: 100 kPa
  p3: {from: 1200, to: 3600, step: 200, unit: kPa}
  T1: {from: 290, to: 305, step: 5, unit: K}
  n: {of: [1.25, 1.3, 1.35]}
  R: 0.287 kJ/(kg·K)
let:
  p2: {formula: sqrt(p1 * p3), unit: kPa}
  T2: {formula: T1 * (p2 / p1)^((n - 1) / n), unit: K}
  power: {formula: 2 * n / (n - 1) * mdot * R * (T2 - T1), unit: kW}
text: A two-stage compressor with perfect intercooling takes {{ mdot }} of air ($R = {{ R }}$) at {{ p1 }} and {{ T1 }}, and
  delivers it at {{ p3 }}. The index of compression is {{ n }}, and the intermediate pressure is chosen for minimum work.
ask:
  p2:
    prompt: The intermediate pressure
    unit: kPa
    decimals: 0
    marks: 4
  T2:
    prompt: The delivery temperature
    unit: K
    decimals: 0
    marks: 4
    follows: T1 * (p2 / p1)^((n - 1) / n)
  power:
    prompt: The indicated power
    unit: kW
    decimals: 1
    marks: 4
    follows: 2 * n / (n - 1) * mdot * R * (T2 - T1)
    slips:
      - value: power / 2
        why: That is for one of the two stages.
      - value: n / (n - 1) * mdot * R * T1 * ((p3 / p1)^((n - 1) / n) - 1)
        why: That is for compression in one stage.
      - value: mdot * R * T1 * ln(p3 / p1)
        why: That is the isothermal power.
      - value: power / n
        why: That leaves out the work of suction and delivery.
      - value: 2 * n / (n - 1) * mdot * R * (T1 * (p3 / p1)^((n - 1) / n) - T1)
        why: Each stage has only the square root of the overall pressure ratio.
parts:
  - prompt: Show that the work is a minimum when the intermediate pressure is the geometric mean of the other two.
    points:
      - each: 2
        of:
          - text: The total work is proportional to $(p_2/p_1)^k + (p_3/p_2)^k - 2$, with $k = (n - 1)/n$.
            terms: [work, p2/p1, p3/p2]
          - text: Its derivative with respect to $p_2$ is zero when $p_2^2 = p_1p_3$.
            terms:
              - derivative | differentiate | dW/dp2
              - zero | dW/dp2 = 0
              - √(p1p3) | √(p1 p3) | sqrt(p1p3) | sqrt(p1 p3) | p2^2 = p1p3 | p2^2 = p1 p3 | p2/p1 = p3/p2
    answer: With $k = (n - 1)/n$, the total work is $(RT_1/k)[(p_2/p_1)^k + (p_3/p_2)^k - 2]$. Its derivative with respect
      to $p_2$ is zero when $p_2^{k - 1}/p_1^k = p_3^k/p_2^{k + 1}$, so $p_2 = \sqrt{p_1p_3}$.
  - prompt: Calculate that pressure, the delivery temperature and the indicated power.
    asks: [p2, T2, power]
solution: |
  The work is least when the stages have equal pressure ratios.

  $$p_2 = \sqrt{p_1\,p_3} = \sqrt{ {{ p1|num }} \times {{ p3|num }} } = {{ p2 }}$$
  ---
  Each stage delivers air at

  $$T_2 = T_1\,\left(\frac{p_2}{p_1}\right)^{(n - 1)/n} = {{ T1|num }} \times \left(\frac{ {{ p2|num }} }{ {{ p1|num }} }\right)^{({{ n }} - 1)/{{ n }} } = {{ T2 }}$$
  ---
  The two stages take equal power.

  $$P = \frac{2\,n}{n - 1}\,\dot m\,R\,(T_2 - T_1) = \frac{2 \times {{ n }} }{ {{ n }} - 1} \times {{ mdot|num }} \times {{ R|num }} \times ({{ T2|num }} - {{ T1|num }}) = {{ power }}$$
examples:
  - source: A numerical search for the least ∫v dp over both stages.
    givens: {mdot: 0.17 kg/s, p3: 1400 kPa, T1: 295 K, n: 1.3}
    answers: {p2: 374.17 kPa, T2: 400.01 K, power: 44.402 kW}
