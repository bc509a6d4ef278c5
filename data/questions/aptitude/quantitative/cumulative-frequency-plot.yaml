title: A share read from a cumulative frequency plot
exams: [gate]
difficulty: medium
level: multi-step
givens:
  counts: {from: 10, to: 50, step: 10, length: 5, exact: true}
  low: {of: [1, 2], exact: true}
  high: {of: [3, 4], exact: true}
  running: {formula: cumsum(counts), exact: true}
unprinted: [counts, high, low]
let:
  start: 20 * low
  end: 20 * high
  below: running[low - 1]
  upto: running[high - 1]
  total: running[4]
  share: {formula: (upto - below) / total, unit: '%'}
require:
  - total <= 140
  - total != 100
text: |
  For each mark, the plot shows the number of candidates who scored that mark or less in a test out
  of 100.
figure: aptitude.graphs.cumulative_plot
ask:
  share:
    prompt: The percentage of the candidates who scored more than {{ start }} but not more than {{ end }}
    unit: '%'
    decimals: 1
    tolerance: 0.1
    options_between: [0, 1]
    slips:
      - value: upto / total
        why: That includes those who scored {{ start }} or less.
      - value: (total - below) / total
        why: That includes those who scored more than {{ end }}.
      - value: (upto - below) / 100
        why: That is the number of candidates in the range, not their percentage.
      - value: 1 - share
        why: That is the percentage outside the range.
      - value: (upto - below) / upto
        why: That divides by the reading at {{ end }} marks; the base is all {{ total }} candidates.
solution: |
  The plot is cumulative, so the number in a range is the difference of two readings. It shows {{ upto }}
  at {{ end }} marks, {{ below }} at {{ start }} marks and {{ total }} in all. The share of the candidates in the range is
  $({{ upto }} - {{ below }})/{{ total }} = {{ share }}$.
examples:
  - source: Counting a list of individual marks built from the classes.
    givens: {counts: [20, 40, 30, 10, 30], low: 2, high: 3, running: [20, 60, 90, 100, 130]}
    answers: {share: 23.07692 %}
