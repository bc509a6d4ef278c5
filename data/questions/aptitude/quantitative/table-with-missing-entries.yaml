title: A percentage from a table with missing entries
exams: [gate]
difficulty: medium
level: multi-step
givens:
  day_p: {from: 120, to: 300, step: 20, exact: true}
  night_p: {from: 40, to: 160, step: 20, exact: true}
  ratio:
    exact: true
    rows:
      - {a: 3, b: 2}
      - {a: 2, b: 1}
      - {a: 5, b: 3}
      - {a: 4, b: 3}
      - {a: 3, b: 1}
  part: {from: 20, to: 60, step: 10, exact: true}
  day_r: {from: 100, to: 260, step: 20, exact: true}
  night_r: {from: 60, to: 180, step: 20, exact: true}
unprinted: [night_p, night_r, part]
spare: [day_r]
let:
  total_p: day_p + night_p
  total_q: (a + b) * part
  night_q: b * part
  nights: night_p + night_q + night_r
  total_r: day_r + night_r
  share: 100 * night_r / nights
text: |
  The table gives the numbers of workers in three plants, with some entries left blank. In plant Q,
  the day and night workers are in the ratio {{ a }} : {{ b }}.

  | Plant | Day | Night | Total |
  |:--|--:|--:|--:|
  | P | {{ day_p }} | | {{ total_p }} |
  | Q | | | {{ total_q }} |
  | R | {{ day_r }} | | {{ total_r }} |
ask:
  share:
    prompt: The percentage of all the night workers who are in plant R
    decimals: 1
    tolerance: 0.1
    options_between: ['0', '100']
    slips:
      - value: 100 * night_r / total_r
        why: That is the percentage of R's workers who work at night.
      - value: 100 * night_r / (total_p + total_q + total_r)
        why: The base is the night workers, not all the workers.
      - value: 100 * night_r / (night_p + a * part + night_r)
        why: The day and night shares of Q are interchanged.
      - value: 100 * night_q / nights
        why: That is the percentage of the night workers who are in plant Q.
      - value: 100 * total_r / (total_p + total_q + total_r)
        why: That is R's percentage of all the workers, day and night together.
      - value: 100 * night_r / (night_p + night_r)
        why: The night workers of Q have been left out.
      - value: 100 * night_r / (night_p + night_q)
        why: The base must include R's own night workers.
solution: |
  The night workers number ${{ total_p }} - {{ day_p }} = {{ night_p }}$ in P,
  ${{ total_q }} \times {{ b }}/({{ a }} + {{ b }}) = {{ night_q }}$ in Q and ${{ total_r }} - {{ day_r }} = {{ night_r }}$ in R. That
  is {{ nights }} in all, and the percentage in R is $100 \times {{ night_r }}/{{ nights }} = {{ share }}$.
examples:
  - source: numpy, solving the four linear conditions for the blank cells.
    givens: {day_p: 140, night_p: 140, a: 3, b: 2, part: 30, day_r: 180, night_r: 120}
    answers: {share: 37.5}
