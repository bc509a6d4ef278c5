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
        why: This gives the steam cycle the fraction $f$ of the whole heat input; it receives that fraction only of the rejected heat, $1 - \eta_1$.
      - value: f * (eta_1 + eta_2 - eta_1 * eta_2)
        why: This multiplies the work of both cycles by $f$; the loss does not affect the work of the gas turbine.
      - value: eta_1 + (1 - f) * eta_2 * (1 - eta_1)
        why: This gives the steam cycle the fraction $1 - f$ that is lost, instead of the fraction $f$.
solution: |
  Consider one unit of heat supplied. The gas turbine gives the work $\eta_1$ and rejects the heat $1 - \eta_1$. The steam cycle receives $f(1 - \eta_1)$, and converts the fraction $\eta_2$ of it into work. The combined efficiency is the total work per unit of heat supplied:

  $$\eta = {{ efficiency }}$$
examples:
  - source: A tally of the stack and condenser losses for 100 kJ of heat.
    givens: {eta_1: 0.39, eta_2: 0.27, f: 0.7}
    answers: {efficiency: 0.50529}
