title: Fewest weighings that find the heavier ball
exams: [gate]
difficulty: medium
level: insight
givens:
  balls: {from: 20, to: 240, step: 1, exact: true}
  thing: {of: [steel balls, coins, washers]}
let:
  needed: ceil(ln(balls - 0.5) / ln(3))
  fewer: needed - 1
  reach: 3^needed
  short: 3^fewer
  suspects: '[ceil(balls / 3), ceil(balls / 9), ceil(balls / 27), ceil(balls / 81), ceil(balls / 243)]'
text: |
  Among {{ balls }} identical-looking {{ thing }}, one is slightly heavier, and the rest are of equal weight. A
  two-pan balance without any standard weights is available.
ask:
  needed:
    prompt: The minimum number of weighings required to identify the heavier one with certainty
    tolerance: exact
    options_between: ['0', 12 * needed]
    slips:
      - value: ceil(ln(balls - 0.5) / ln(2))
        why: This divides the items into two groups each time; three groups are better, since a balanced
          result also gives information.
      - value: fewer
        why: With {{ fewer }} weighings, at most $3^{ {{ fewer }} } = {{ short }}$ items can be handled.
      - value: needed + 1
        why: This adds a weighing to confirm the result, which is not needed since the odd item is known to
          be heavier.
      - value: balls // 2
        why: This compares the items two at a time; weighing them in groups needs far fewer weighings.
solution: |
  Divide the items into three nearly equal groups, and weigh two groups of equal size against each other. If one
  pan goes down, the heavier item is in it; if they balance, it is in the third group. Each weighing thus leaves
  one-third of the items, rounded up. In the worst case the numbers left are
  {{ balls }}{% for left in suspects %}{% if loop.index <= needed %} → {{ left }}{% endif %}{% endfor %}.

  No method does better, because a weighing has only three outcomes, and {{ fewer }} weighings can distinguish
  only $3^{ {{ fewer }} } = {{ short }}$ items. The minimum number of weighings is {{ needed }}.
examples:
  - source: A search over every way of loading the pans.
    givens: {balls: 49, thing: steel balls}
    answers: {needed: 4}
