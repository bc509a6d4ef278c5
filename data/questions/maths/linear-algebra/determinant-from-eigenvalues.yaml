title: Determinant of a matrix polynomial from eigenvalues
exams: [gate, ese]
difficulty: medium
level: multi-step
family: eigenvalue-sum
givens:
  first: {of: [-3, -2, -1, 1, 2], exact: true}
  second: {of: [2, 3, 4], exact: true}
  trace: {from: 1, to: 9, step: 1, exact: true}
  shift: {of: [2, 3, 5, 6, 7], exact: true}
let:
  third: trace - first - second
  eigenvalues: '[first, second, third]'
  mapped: eigenvalues^2 - shift
  determinant: prod(mapped)
require: [first < second, third != 0, abs(third) <= 5, third != first, third != second]
text: >
  Two of the eigenvalues of a real $3 \times 3$ matrix $A$ are ${{ first }}$ and ${{ second }}$, and
  its trace is ${{ trace }}$. The identity matrix of the same order is $I$.
ask:
  determinant:
    prompt: The determinant of $A^2 - {{ shift }}I$
    tolerance: exact
    slips:
      - value: prod(eigenvalues)^2 - shift^3
        why: That is $\det A^2 - \det({{ shift }}I)$; the determinant of a difference is not the difference of the determinants.
      - value: sum(mapped)
        why: The sum of the eigenvalues is the trace; the determinant is their product.
      - value: prod(eigenvalues - shift)
        why: That is the determinant of $A - {{ shift }}I$; the eigenvalues must first be squared.
      - value: mapped[0] * mapped[1]
        why: That uses only the two given eigenvalues; the third is found from the trace.
      - value: prod(eigenvalues^2 + shift)
        why: Subtracting a multiple of $I$ lowers each eigenvalue; it does not raise it.
solution: |
  The eigenvalues add up to the trace, so the third is ${{ trace }} - {{ first }} - {{ second }} = {{ third }}$.

  If $\lambda$ is an eigenvalue of $A$, then $\lambda^2 - {{ shift }}$ is one of $A^2 - {{ shift }}I$.
  For $\lambda = {{ eigenvalues }}$ this gives ${{ mapped }}$. The determinant is their product:

  $$\det(A^2 - {{ shift }}I) = {{ mapped[0] }} \times {{ mapped[1] }} \times {{ mapped[2] }} = {{ determinant }}$$
examples:
  - source: numpy.linalg.det, on a full matrix built to have these eigenvalues.
    givens: {first: -3, second: 2, trace: 2, shift: 6}
    answers: {determinant: -18}
