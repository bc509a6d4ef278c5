title: Strain energy under two loads together
exams: [gate, ese, rpsc]
difficulty: medium
level: insight
givens:
  first: {from: 2, to: 8, step: 2, unit: J}
  second: {from: 11, to: 17, step: 2, unit: J}
let:
  total: (sqrt(first) + sqrt(second))^2
symbols: {U_1: first, U_2: second}
text: >
  A linearly elastic bar stores the strain energy $U_1$ under one axial pull at its end, and $U_2$ under another pull
  at the same end.
ask:
  total:
    prompt: The strain energy when both pulls act together
    expression: U_1 + U_2 + 2 * sqrt(U_1 * U_2)
    slips:
      - {value: U_1 + U_2, why: 'Energy varies as the square of the load, so it cannot be superposed.'}
      - {value: U_1 + U_2 + sqrt(U_1 * U_2), why: 'That leaves out the factor 2 of the cross term $2P_1P_2$ in $(P_1 + P_2)^2$.'}
      - {value: U_1 + U_2 - 2 * sqrt(U_1 * U_2), why: That holds when the two loads oppose each other.}
      - {value: U_1 + U_2 + 4 * sqrt(U_1 * U_2), why: The cross term of the square is counted twice.}
      - {value: sqrt(U_1^2 + U_2^2), why: 'That adds the squares of the energies; it is their square roots, which are proportional to the loads, that add.'}
      - {value: 2 * (U_1 + U_2), why: That holds only for equal loads.}
solution: |
  Under a pull $P$ the energy is $U = cP^2$, where $c = L/(2AE)$. So $P_1 = \sqrt{U_1/c}$ and $P_2 = \sqrt{U_2/c}$. The loads add, and

  $$U = c(P_1 + P_2)^2 = (\sqrt{U_1} + \sqrt{U_2})^2 = {{ total }}$$
examples:
  - source: The area under the load line of a spring, up to the sum of the two loads.
    givens: {first: 8 J, second: 17 J}
    answers: {total: 48.324 J}
