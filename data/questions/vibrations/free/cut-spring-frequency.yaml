title: Frequency after a spring is cut in two
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: insight
givens:
  parts: {of: [2, 3, 4], exact: true}
let:
  short: parts + 1
  long_piece: (parts + 1) / parts
  ratio: sqrt(short + long_piece)
text: >
  A mass vibrates on a light uniform coil spring. The spring is cut into two pieces with lengths in the ratio 1 :
  {{ parts }}, and the same mass is mounted on the two pieces in parallel.
ask:
  ratio:
    prompt: The ratio of the new natural frequency to the old
    expression: (parts + 1) / sqrt(parts)
    slips:
      - {value: sqrt(2), why: 'This gives each piece the stiffness of the whole spring; a shorter piece is stiffer.'}
      - {value: (parts + 1)^2 / parts, why: That is the ratio of the stiffnesses.}
      - {value: '1', why: 'This shares the original stiffness between the pieces; stiffness varies inversely with length, so each piece is stiffer than the whole.'}
      - {value: sqrt(parts) / (parts + 1), why: That is the ratio of the periods.}
      - {value: '2', why: That holds for two equal pieces.}
solution: |
  The stiffness of a spring varies inversely with its length. The pieces are $1/{{ short }}$ and ${{ parts }}/{{ short }}$ of the whole, so
  if the original stiffness is $k$, theirs are ${{ short }} k$ and ${{ short }} k/{{ parts }}$. In parallel the stiffnesses add:

  $$k' = {{ short }} k + \frac{ {{ short }} k}{ {{ parts }} } = \frac{ {{ short }}^2k}{ {{ parts }} }$$

  The mass is unchanged, and $\omega_n = \sqrt{k/m}$, so

  $$\frac{\omega_n'}{\omega_n} = \sqrt{\frac{k'}{k}} = {{ ratio }}$$
examples:
  - source: A spring modelled as equal unit coils in series.
    givens: {parts: 3}
    answers: {ratio: 2.3094}
