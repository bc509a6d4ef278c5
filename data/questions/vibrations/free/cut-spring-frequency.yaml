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
      - {value: sqrt(2), why: Each piece is stiffer than the whole spring.}
      - {value: (parts + 1)^2 / parts, why: That is the ratio of the stiffnesses.}
      - {value: '1', why: 'Stiffness varies inversely with length, so the two stiffnesses do not add up to the old one.'}
      - {value: sqrt(parts) / (parts + 1), why: That is the ratio of the periods.}
      - {value: '2', why: That holds for two equal pieces.}
solution: |
  Stiffness varies inversely with the number of coils, so the pieces have ${{ short }} k$ and
  ${{ short }} k/{{ parts }}$. In parallel they add up to ${{ short }}^2k/{{ parts }}$. The frequency varies as the
  square root of this, so the ratio is ${{ ratio }}$.
examples:
  - source: A spring modelled as equal unit coils in series.
    givens: {parts: 3}
    answers: {ratio: 2.3094}
