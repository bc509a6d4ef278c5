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
  A slender solid round column is pinned at both ends. It is replaced by one of the same material with
  {% if wider == 2 %}twice{% else %}{{ wider }} times{% endif %} the diameter and
  {% if longer == 2 %}twice{% else %}{{ longer }} times{% endif %} the length, fixed at both ends. Both columns buckle elastically.
ask:
  ratio:
    prompt: The ratio of the new buckling load to the old
    expression: 4 * wider^4 / longer^2
    slips:
      - {value: wider^4 / longer^2, why: That ignores the change of end conditions; fixing the ends halves the effective length.}
      - {value: 2 * wider^4 / longer^2, why: That takes fixed ends to double the load; halving the effective length makes it four times.}
      - {value: 4 * wider^2 / longer^2, why: That is the ratio of the buckling stresses.}
      - {value: 4 * wider^4 / longer, why: 'That divides by the ratio of the lengths, not by its square.'}
      - {value: wider^4 / (4 * longer^2), why: Fixing the ends shortens the effective length; it does not double it.}
solution: |
  Euler's load is $\pi^2EI/L_e^2$ with $I = \pi d^4/64$, so it varies as $d^4/L_e^2$. The old column has $L_e = L$. Fixed ends halve
  the effective length, so the new one has $L_e = {{ longer }}L/2$. Hence

  $$\frac{P_{new}}{P_{old}} = \frac{ {{ wider }}^4}{({{ longer }}/2)^2} = {{ ratio }}$$
examples:
  - source: Buckling eigenvalues of two beam-element models.
    givens: {wider: 3, longer: 3}
    answers: {ratio: 36.001}
