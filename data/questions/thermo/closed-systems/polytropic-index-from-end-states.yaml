title: Polytropic index from pressures and temperatures
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
family: polytropic-compression
givens:
  p1: {of: [100, 110, 120], unit: kPa}
  p2: {from: 600, to: 1200, step: 100, unit: kPa}
  T1: {from: 290, to: 310, step: 5, unit: K}
  k: {of: [0.17, 0.2, 0.23, 0.25]}
  T2: {formula: T1 * (p2 / p1)^k, step: 5, unit: K}
let:
  x: ln(T2 / T1) / ln(p2 / p1)
  index: 1 / (1 - x)
text: An ideal gas is compressed polytropically from {{ p1 }} and {{ T1 }} to {{ p2 }} and {{ T2 }}.
ask:
  index:
    prompt: The polytropic index
    decimals: 2
    tolerance: 0.01
    slips:
      - value: 1 / x
        why: 'That is $n/(n - 1)$, the exponent in $p_2/p_1 = (T_2/T_1)^{n/(n - 1)}$; it must still be solved for $n$.'
      - value: T2 / T1
        why: That is the temperature ratio $T_2/T_1$ itself; the index comes from the ratio of the logarithms.
      - value: 1 + x
        why: 'This uses $T_2/T_1 = (p_2/p_1)^{n - 1}$; the exponent $n - 1$ belongs to the volume ratio.'
      - value: 1 - x
        why: 'That is $1 - x = 1/n$, the reciprocal of the index.'
      - value: ln(p2 / p1) / ln(p2 / p1 * T2 / T1)
        why: This takes $V_1/V_2$ as the pressure ratio times the temperature ratio; it is the pressure ratio divided by it.
solution: |
  Eliminating $V$ between $pV^n = \text{constant}$ and the gas law gives $T_2/T_1 = (p_2/p_1)^x$, where $x = (n - 1)/n$. Taking logarithms,

  $$x = \frac{\ln \frac{T_2}{T_1} }{\ln \frac{p_2}{p_1} } = \frac{\ln \frac{ {{ T2|num }} }{ {{ T1|num }} } }{\ln \frac{ {{ p2|num }} }{ {{ p1|num }} } } = {{ x }}$$
  ---
  Since $x = 1 - 1/n$, the index is

  $$n = \frac{1}{1 - x} = \frac{1}{1 - {{ x }} } = {{ index }}$$
unprinted: [k]
examples:
  - source: The slope of ln p against ln v.
    givens: {p1: 100 kPa, p2: 700 kPa, T1: 310 K, k: 0.23, T2: 485 K}
    answers: {index: 1.2987}
