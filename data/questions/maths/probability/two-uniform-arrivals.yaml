title: Probability that two random arrivals meet
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  span: {of: [40, 50, 60, 75, 80, 90, 120], exact: true}
  a: {from: 5, to: 30, step: 5, exact: true}
  b: {from: 5, to: 35, step: 5, exact: true}
let:
  value: 1 - ((span - a)^2 + (span - b)^2) / (2 * span^2)
text: |
  Two trucks P and Q arrive at a depot independently, each at a time uniformly distributed over the
  same period of {{ span }} minutes. P stays for {{ a }} minutes and Q for {{ b }} minutes.
ask:
  value:
    prompt: The probability that the two are at the depot together at some time
    decimals: 3
    tolerance: 1 %
    options_between: ['0', '1']
    slips:
      - value: 1 - value
        why: That is the probability that they miss each other.
      - value: (a + b) / span
        why: That ignores the ends of the period, where part of a stay lies outside it.
      - value: a * b / span^2
        why: That multiplies the fractions of the period for which the two trucks stay; a meeting depends on the difference of the arrival times.
      - value: 0.5 - (span - a)^2 / (2 * span^2)
        why: That counts only the meetings in which P arrives first.
      - value: 1 - (span - a)^2 / (2 * span^2)
        why: That subtracts only the case in which Q arrives after P has left; P may also arrive after Q has left.
solution: |
  Plot the two arrival times as a point in a square of side {{ span }}. All points are equally likely, so a probability
  is a fraction of the area of the square. The trucks miss each other if Q
  comes more than {{ a }} minutes after P, or P more than {{ b }} minutes after Q. These regions are two
  right-angled isosceles triangles, of sides ${{ span }} - {{ a }}$ and ${{ span }} - {{ b }}$. The probability of meeting is

  $$P = 1 - \frac{({{ span }} - {{ a }})^2 + ({{ span }} - {{ b }})^2}{2 \times {{ span }}^2} = {{ value }}$$
examples:
  - source: Quadrature, over P's arrival, of the window open to Q.
    givens: {span: 50, a: 20, b: 30}
    answers: {value: 0.74}
