title: Efficiency of a combined cycle with a stack loss
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  eta_1: {from: 0.3, to: 0.4, step: 0.01}
  eta_2: {from: 0.22, to: 0.29, step: 0.01}
  f: {from: 0.6, to: 0.9, step: 0.05}
let:
  efficiency: 1 - (1 - eta_1) * (1 - f + f * (1 - eta_2))
text: A gas turbine of efficiency $\eta_1$ passes the fraction $f$ of its rejected heat to a steam cycle of efficiency $\eta_2$.
  The rest is lost, and no other fuel is burnt.
symbols: [eta_1, eta_2, f]
ask:
  efficiency:
    prompt: The efficiency of the combined plant
    expression: eta_1 + f * eta_2 * (1 - eta_1)
    slips:
      - value: eta_1 + eta_2 * (1 - eta_1)
        why: That holds if all the rejected heat is recovered.
      - value: eta_1 + f * eta_2
        why: The steam cycle draws only on the heat that the gas turbine rejects.
      - value: f * (eta_1 + eta_2 - eta_1 * eta_2)
        why: The loss does not affect the gas turbine's work.
      - value: eta_1 + (1 - f) * eta_2 * (1 - eta_1)
        why: That gives the steam cycle the share that is lost.
solution: |
  For each unit of heat, the gas turbine gives the work $\eta_1$ and rejects $1 - \eta_1$. The steam cycle receives $f(1 - \eta_1)$, so the total work is ${{ efficiency }}$.
examples:
  - source: A tally of the stack and condenser losses for 100 kJ of heat.
    givens: {eta_1: 0.39, eta_2: 0.27, f: 0.7}
    answers: {efficiency: 0.50529}
