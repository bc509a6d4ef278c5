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
text: |
  Of {{ balls }} {{ thing }} that look alike, one is slightly heavier than the rest, which all weigh the same.
  A balance with two large pans and no weights is available.
ask:
  needed:
    prompt: The minimum number of weighings that is certain to identify the heavier one
    tolerance: exact
    options_between: ['0', 12 * needed]
    slips:
      - value: ceil(ln(balls - 0.5) / ln(2))
        why: Halving wastes the third outcome, in which the pans balance.
      - value: fewer
        why: That many weighings can tell apart only {{ short }} cases.
      - value: needed + 1
        why: No extra weighing is needed, since the odd one is known to be heavier.
      - value: balls // 2
        why: Weighing them in pairs is far from the best plan.
solution: |
  A weighing has three outcomes. Split the suspects into three nearly equal groups and weigh two equal
  ones, so that only one group remains. Thus $k$ weighings can deal with up to $3^k$ items. Since
  ${{ short }} < {{ balls }} \le {{ reach }}$, the minimum is {{ needed }}.
examples:
  - source: A search over every way of loading the pans.
    givens: {balls: 49, thing: steel balls}
    answers: {needed: 4}
