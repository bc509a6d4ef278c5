title: Number of times that two signals coincide
exams: [gate]
difficulty: easy
level: direct
givens:
  pair:
    exact: true
    rows:
      - {a: 4, b: 6, common: 2}
      - {a: 6, b: 9, common: 3}
      - {a: 8, b: 12, common: 4}
      - {a: 6, b: 10, common: 2}
      - {a: 10, b: 15, common: 5}
      - {a: 9, b: 12, common: 3}
      - {a: 12, b: 18, common: 6}
      - {a: 8, b: 20, common: 4}
      - {a: 12, b: 15, common: 3}
  minutes: {from: 7, to: 59, step: 1, exact: true}
unprinted: [common]
let:
  period: a * b / common
  span: 60 * minutes
  times: span // period
  quotient: span / period
text: |
  Two lamps flash together at noon. One then flashes every {{ a }} seconds and the other every {{ b }}
  seconds.
ask:
  times:
    prompt: The number of times that they flash together after noon, up to and including {{ minutes }} minutes past noon,
    tolerance: exact
    options_between: ['0', 12 * times]
    slips:
      - value: span // (a * b)
        why: That uses the product of the intervals; the lamps flash together at their least common multiple, {{ period }} s.
      - value: times + 1
        why: That includes the flash at noon, which is not to be counted.
      - value: span // (a + b)
        why: The lamps coincide at common multiples of the intervals, not at their sum.
      - value: span // b
        why: That counts every flash of the slower lamp.
      - value: span // common
        why: The lamps coincide at the least common multiple, not the highest common factor.
solution: |
  The lamps flash together at intervals equal to the least common multiple of {{ a }} and {{ b }}, which is {{ period }}
  seconds. The time available is ${{ minutes }} \times 60 = {{ span }}$ seconds, and ${{ span }}/{{ period }} = {{ quotient|to('', 5) }}$.
  Each complete interval ends with a flash together, so the number is {{ times }}.
examples:
  - source: Testing every second.
    givens: {a: 8, b: 12, common: 4, minutes: 37}
    answers: {times: 92}
