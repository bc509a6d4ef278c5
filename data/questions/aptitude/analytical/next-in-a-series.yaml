title: The next term of a number series
exams: [gate]
difficulty: easy
level: direct
givens:
  start: {from: 2, to: 15, step: 1, exact: true}
  gap: {from: 2, to: 7, step: 1, exact: true}
  growth: {of: [2, 3, 4, 5], exact: true}
  rule: {of: [adding, multiplying]}
  gaps:
    formula: gap + growth * [0, 1, 2, 3, 4] if rule == 'adding' else gap * growth^[0, 1, 2, 3, 4]
    exact: true
  terms: {formula: 'start + cumsum([0, gaps[0], gaps[1], gaps[2], gaps[3], gaps[4]])', exact: true}
solver: aptitude.analytical.next_term
let:
  last_gap: following - terms[5]
require: [following < 1500]
text: 'The first six terms of a sequence are ${{ terms }}$.'
ask:
  following:
    prompt: The next term of the sequence
    tolerance: exact
    slips:
      - value: terms[5] + gaps[4]
        why: This repeats the last difference, {{ gaps[4] }}, but the differences keep increasing.
      - value: terms[5] + (last_gap + growth if rule == 'adding' else 2 * gaps[4] - gaps[3])
        why: >-
          {% if rule == 'adding' %}The difference grows by {{ growth }} once at each step, not twice.{% else %}The
          differences grow by a fixed factor, not by a fixed amount.{% endif %}
      - value: 2 * terms[5]
        why: This doubles the last term, but the earlier terms do not follow a rule of doubling.
solution: |
  Subtract each term from the next. The successive differences are {{ gaps }}. Each difference is
  {% if rule == 'adding' %}{{ growth }} more than{% else %}{{ growth }} times{% endif %} the previous one, so
  the next difference is
  {% if rule == 'adding' %}${{ gaps[4] }} + {{ growth }} = {{ last_gap }}${% else %}${{ gaps[4] }} \times {{ growth }} = {{ last_gap }}${% endif %}.

  The next term is ${{ terms[5] }} + {{ last_gap }} = {{ following }}$.
examples:
  - source: These are the values of n² + 1, and 7² + 1 is 50.
    givens: {terms: [2, 5, 10, 17, 26, 37]}
    answers: {following: 50}
  - source: These are the values of 2ⁿ + 1, and 2⁷ + 1 is 129.
    givens: {terms: [3, 5, 9, 17, 33, 65]}
    answers: {following: 129}
