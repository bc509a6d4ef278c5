title: Shortest delivery time from a product structure
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  final: {from: 1, to: 3, step: 1, exact: true}
  sub: {from: 2, to: 4, step: 1, exact: true}
  parts: {from: 2, to: 7, step: 1, length: 2, distinct: true, exact: true}
  bought: {from: 3, to: 10, step: 1, exact: true}
let:
  branch: sub + max(parts)
  total: final + max(branch, bought)
require: [branch != bought]
spare: [bought, parts, sub]
text: |
  Product P is assembled from S and a bought part C, with a lead time of {{ final }} week{% if final > 1 %}s{% endif %}. S is assembled in {{ sub }} weeks from bought parts A and B. The purchase lead times of A, B and C are {{ parts[0] }}, {{ parts[1] }} and {{ bought }} weeks. Nothing is in stock or on order.
ask:
  total:
    prompt: The shortest time to deliver P, in weeks,
    tolerance: exact
    slips:
      - value: final + sub + sum(parts) + bought
        why: Separate branches proceed at the same time.
      - value: final + min(branch, bought)
        why: Assembly waits for the slower branch.
      - value: total - final
        why: The final assembly is left out.
      - value: final + branch + bought
        why: C is bought while S is being made.
      - value: final + sub + max(max(parts), bought)
        why: C is not needed until the final assembly.
solution: |
  Lead times add along a branch, and the longest branch governs. S is ready after {{ branch }} weeks and C after {{ bought }}, so P takes ${{ final }} + \max({{ branch }}, {{ bought }}) = {{ total }}$ weeks.
examples:
  - source: The longest of the three paths from a bought part to the product.
    givens:
      final: 2
      sub: 3
      parts: [4, 6]
      bought: 7
    answers: {total: 11}
