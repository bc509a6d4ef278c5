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
text: >
  In a simple gas-turbine plant, air enters the compressor at {{ T1 }} and the turbine at {{ T3 }}. The pressure
  ratio is {{ r_p }} and the isentropic efficiency of the turbine is {{ eta_t }}. Take $\gamma = {{ gamma }}$ and
  the same $c_p$ throughout, and neglect the mass of fuel and mechanical losses.
ask:
  efficiency:
    prompt: The minimum isentropic efficiency of the compressor for the plant to be self-sustaining
    unit: '%'
    decimals: 1
    within: [0, 100]
    slips:
      - value: T1 * x / (1 * T3)
        why: The turbine was taken as isentropic; its efficiency was left out.
      - value: T1 * x / (1 / eta_t * T3)
        why: This divides the ideal turbine work by its efficiency; it must be multiplied by it.
      - value: T1 / (eta_t * T3)
        why: 'This cancels $x - 1$ against $1 - 1/x$; their ratio is $x$, not 1.'
      - value: eta_t
        why: 'That is the efficiency of the turbine; the condition is that the two works are equal, not the efficiencies.'
      - value: sqrt(T1 * x / T3)
        why: That holds if both machines have the same efficiency.
solution: |
  Both machines have the isentropic temperature ratio

  $$x = r_p^{(\gamma - 1)/\gamma} = {{ r_p }}^{({{ gamma }} - 1)/{{ gamma }} } = {{ x }}$$
  ---
  The plant is just self-sustaining when its net work is zero, so that the turbine work equals the compressor work:

  $$\eta_t\,c_pT_3\left(1 - \frac{1}{x}\right) = \frac{c_pT_1(x - 1)}{\eta_c}$$

  Since $1 - 1/x = (x - 1)/x$, the factor $c_p(x - 1)$ cancels, and

  $$\eta_c = \frac{T_1\,x}{\eta_t\,T_3} = \frac{ {{ T1|num }} \times {{ x }} }{ {{ eta_t }} \times {{ T3|num }} } = {{ efficiency }}$$
examples:
  - source: Root finding on the net work.
    givens: {T1: 295 K, T3: 1100 K, r_p: 6, eta_t: 0.78}
    answers: {efficiency: 57.367 %}
