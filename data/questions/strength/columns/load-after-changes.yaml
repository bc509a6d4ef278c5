title: Buckling load after a column is altered
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: euler-load
givens:
  wider: {of: [2, 3], exact: true}
  longer: {of: [2, 3, 5], exact: true}
let:
  ratio: wider^4 / (longer / 2)^2
text: >
  A slender solid round column is pinned at both ends. It is replaced by one of the same material with {{ wider }}
  times the diameter and {{ longer }} times the length, fixed at both ends. Both buckle elastically.
ask:
  ratio:
    prompt: The ratio of the new buckling load to the old
    expression: 4 * wider^4 / longer^2
    slips:
      - {value: wider^4 / longer^2, why: Fixing the ends halves the effective length.}
      - {value: 2 * wider^4 / longer^2, why: The effective length is squared.}
      - {value: 4 * wider^2 / longer^2, why: That is the ratio of the buckling stresses.}
      - {value: 4 * wider^4 / longer, why: The load varies inversely as the square of the length.}
      - {value: wider^4 / (4 * longer^2), why: Fixing the ends shortens the effective length; it does not double it.}
solution: |
  Euler's load varies as $d^4/L_e^2$, and fixed ends halve the effective length. So the ratio is
  ${{ wider }}^4/({{ longer }}/2)^2 = {{ ratio }}$.
examples:
  - source: Buckling eigenvalues of two beam-element models.
    givens: {wider: 3, longer: 3}
    answers: {ratio: 36.001}
