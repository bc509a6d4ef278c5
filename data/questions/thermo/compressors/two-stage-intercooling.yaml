title: Two-stage compressor with perfect intercooling
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: compressor-staging
givens:
  mdot: {from: 0.05, to: 0.2, step: 0.01, unit: kg/s}
  p1: 100 kPa
  p3: {from: 1200, to: 3600, step: 200, unit: kPa}
  T1: {from: 290, to: 305, step: 5, unit: K}
  n: {of: [1.25, 1.3, 1.35]}
  R: 0.287 kJ/(kg·K)
  cp: 1.005 kJ/(kg·K)
let:
  p2: {formula: sqrt(p1 * p3), unit: kPa}
  T2: {formula: T1 * (p2 / p1)^((n - 1) / n), unit: K}
  power: {formula: 2 * n / (n - 1) * mdot * R * (T2 - T1), unit: kW}
  intercooler_heat: {formula: mdot * cp * (T2 - T1), unit: kW}
  single_power: {formula: n / (n - 1) * mdot * R * T1 * ((p3 / p1)^((n - 1) / n) - 1), unit: kW}
  saving: {formula: 1 - power / single_power, unit: '%'}
text: 'A two-stage compressor with perfect intercooling takes {{ mdot }} of air ($R = {{ R }}$) at {{ p1 }} and {{ T1 }}, and delivers it at {{ p3 }}. The index of compression is {{ n }}, and the intermediate pressure is chosen for minimum work. [[intercooler_heat: Take $c_p = {{ cp }}$.]]'
ask:
  p2:
    prompt: The intermediate pressure
    unit: kPa
    decimals: 0
    marks: 2
  T2:
    prompt: The delivery temperature
    unit: K
    decimals: 0
    marks: 2
    follows: T1 * (p2 / p1)^((n - 1) / n)
  power:
    prompt: The indicated power
    unit: kW
    decimals: 1
    marks: 3
    follows: 2 * n / (n - 1) * mdot * R * (T2 - T1)
    slips:
      - value: power / 2
        why: That is the power of one stage; there are two equal stages.
      - value: n / (n - 1) * mdot * R * T1 * ((p3 / p1)^((n - 1) / n) - 1)
        why: 'That is the power for single-stage compression through the whole pressure ratio, with no intercooling.'
      - value: mdot * R * T1 * ln(p3 / p1)
        why: 'That is the isothermal power, which two polytropic stages approach but do not reach.'
      - value: power / n
        why: 'This uses the closed-system factor $1/(n - 1)$, which leaves out the work of suction and delivery.'
      - value: 2 * n / (n - 1) * mdot * R * (T1 * (p3 / p1)^((n - 1) / n) - T1)
        why: This gives each stage the overall pressure ratio; each has only its square root.
  intercooler_heat:
    prompt: The rate of heat rejection in the intercooler
    unit: kW
    decimals: 2
    marks: 2
    follows: mdot * cp * (T2 - T1)
  single_power:
    prompt: The indicated power for single-stage compression
    unit: kW
    decimals: 1
    marks: 3
  saving:
    prompt: The saving in power
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 2
    follows: 1 - power / single_power
parts:
  - prompt: Show that the work is a minimum when the intermediate pressure is the geometric mean of the suction and delivery pressures, and that the stages then share the work equally.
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
          - text: The stages have the same pressure ratio and inlet temperature, and so the same work.
            terms: [same pressure ratio | equal pressure ratios | p2/p1 = p3/p2]
    answer: |
      Let $p_1$, $p_2$ and $p_3$ be the suction, intermediate and delivery pressures, and $k = (n - 1)/n$. With perfect intercooling both stages take in air at $T_1$, so the total work per kilogram is

      $$w = \frac{RT_1}{k}\left[\left(\frac{p_2}{p_1}\right)^k - 1\right] + \frac{RT_1}{k}\left[\left(\frac{p_3}{p_2}\right)^k - 1\right]$$

      Only $p_2$ can be varied. For a minimum, the derivative is zero:

      $$\frac{dw}{dp_2} = RT_1\left(\frac{p_2^{k - 1} }{p_1^k} - \frac{p_3^k}{p_2^{k + 1} }\right) = 0$$

      Hence $p_2^{2k} = (p_1p_3)^k$, or $p_2 = \sqrt{p_1p_3}$. The derivative is negative below this pressure and positive above it, so the work is a minimum.

      Then $p_2/p_1 = p_3/p_2$. The stages have the same pressure ratio and the same inlet temperature, so the two terms of $w$ are equal.
  - prompt: Calculate the intermediate pressure, the delivery temperature and the indicated power.
    asks: [p2, T2, power]
  - prompt: Determine the rate of heat rejection in the intercooler.
    asks: [intercooler_heat]
  - prompt: What percentage of power is saved in comparison with single-stage compression with the same index?
    asks: [single_power, saving]
solution: |
  The work is a minimum when the stages have equal pressure ratios, $p_2/p_1 = p_3/p_2$, so the intermediate pressure is

  $$p_2 = \sqrt{p_1\,p_3} = \sqrt{ {{ p1|num }} \times {{ p3|num }} } = {{ p2 }}$$
  ---
  With perfect intercooling, each stage takes in air at $T_1$ and compresses it polytropically through the same ratio, to

  $$T_2 = T_1\,\left(\frac{p_2}{p_1}\right)^{(n - 1)/n} = {{ T1|num }} \times \left(\frac{ {{ p2|num }} }{ {{ p1|num }} }\right)^{({{ n }} - 1)/{{ n }} } = {{ T2 }}$$
  ---
  The work of each stage is $\int v\,dp = nR(T_2 - T_1)/(n - 1)$ per kilogram, so the two together need

  $$P = \frac{2\,n}{n - 1}\,\dot m\,R\,(T_2 - T_1) = \frac{2 \times {{ n }} }{ {{ n }} - 1} \times {{ mdot|num }} \times {{ R|num }} \times ({{ T2|num }} - {{ T1|num }}) = {{ power }}$$
  ---
  The intercooler cools the air at constant pressure from $T_2$ back to $T_1$:

  $$\dot Q = \dot m\,c_p\,(T_2 - T_1) = {{ mdot|num }} \times {{ cp|num }} \times ({{ T2|num }} - {{ T1|num }}) = {{ intercooler_heat }}$$
  ---
  A single stage would work through the whole pressure ratio:

  $$P_1 = \frac{n}{n - 1}\,\dot m\,R\,T_1\left[\left(\frac{p_3}{p_1}\right)^{(n - 1)/n} - 1\right]$$

  $$P_1 = \frac{ {{ n }} }{ {{ n }} - 1} \times {{ mdot|num }} \times {{ R|num }} \times {{ T1|num }} \times \left[\left(\frac{ {{ p3|num }} }{ {{ p1|num }} }\right)^{({{ n }} - 1)/{{ n }} } - 1\right] = {{ single_power }}$$
  ---
  As a fraction of the single-stage power, the saving is

  $$\frac{P_1 - P}{P_1} = \frac{ {{ single_power|num }} - {{ power|num }} }{ {{ single_power|num }} } = {{ saving }}$$
examples:
  - source: 'A numerical search for the least ∫v dp over both stages, and quadrature for a single stage and the intercooler.'
    givens: {mdot: 0.17 kg/s, p3: 1400 kPa, T1: 295 K, n: 1.3}
    answers: {p2: 374.17 kPa, T2: 400.01 K, power: 44.402 kW, intercooler_heat: 17.941 kW, single_power: 52.304 kW, saving: 15.108 %}
