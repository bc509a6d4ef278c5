title: Compressor efficiency at which a gas turbine just runs
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  T1: {from: 290, to: 310, step: 5, unit: K}
  T3: {from: 900, to: 1100, step: 50, unit: K}
  r_p: {from: 5, to: 10, step: 1}
  eta_t: {from: 0.78, to: 0.88, step: 0.02}
  gamma: 1.4
let:
  x: r_p^((gamma - 1) / gamma)
  efficiency: {formula: T1 * x / (eta_t * T3), unit: '%'}
text: A simple gas turbine takes in air at {{ T1 }}. Its pressure ratio is {{ r_p }}, its turbine inlet temperature is {{
  T3 }} and its turbine's isentropic efficiency is {{ eta_t }}. Take $\gamma = {{ gamma }}$ and one $c_p$ throughout, and
  neglect the mass of fuel.
ask:
  efficiency:
    prompt: The minimum isentropic efficiency of the compressor at which the plant can keep itself running
    unit: '%'
    decimals: 1
    within: [0, 100]
    slips:
      - value: T1 * x / (1 * T3)
        why: The turbine's losses were left out.
      - value: T1 * x / (1 / eta_t * T3)
        why: The turbine's efficiency multiplies its ideal work.
      - value: T1 / (eta_t * T3)
        why: The two works differ also by the factor $x$.
      - value: eta_t
        why: The two efficiencies need not be equal.
      - value: sqrt(T1 * x / T3)
        why: That holds if both machines have the same efficiency.
solution: |
  Both machines have the isentropic temperature ratio

  $$x = r_p^{(\gamma - 1)/\gamma} = {{ r_p }}^{({{ gamma }} - 1)/{{ gamma }} } = {{ x }}$$
  ---
  The plant just runs when the turbine's work, $\eta_tc_pT_3(1 - 1/x)$, equals the compressor's, $c_pT_1(x - 1)/\eta_c$.

  $$\eta_c = \frac{T_1\,x}{\eta_t\,T_3} = \frac{ {{ T1|num }} \times {{ x }} }{ {{ eta_t }} \times {{ T3|num }} } = {{ efficiency }}$$
examples:
  - source: Root finding on the net work.
    givens: {T1: 295 K, T3: 1100 K, r_p: 6, eta_t: 0.78}
    answers: {efficiency: 57.367 %}
