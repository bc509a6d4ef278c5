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
  Product P is assembled in {{ final }} week{% if final > 1 %}s{% endif %} from a sub-assembly S and a purchased part C. S is assembled in {{ sub }} weeks from purchased parts A and B. The purchase lead times of A, B and C are {{ parts[0] }}, {{ parts[1] }} and {{ bought }} weeks, respectively. Nothing is in stock or on order.
ask:
  total:
    prompt: The minimum time to deliver P, in weeks,
    tolerance: exact
    slips:
      - value: final + sub + sum(parts) + bought
        why: 'All the lead times were added, but A, B and C can be procured at the same time.'
      - value: final + min(branch, bought)
        why: 'The shorter branch was used, but the final assembly must wait for the longer one.'
      - value: total - final
        why: The final assembly is left out.
      - value: final + branch + bought
        why: 'The lead time of C was added to that of S, but C is procured while S is being made.'
      - value: final + sub + max(max(parts), bought)
        why: 'The assembly of S was made to wait for C, which is not needed until the final assembly.'
solution: |
  An assembly can start only when the last of its components has arrived. All the parts are ordered at once, so S is ready after $\max({{ parts[0] }}, {{ parts[1] }}) + {{ sub }} = {{ branch }}$ weeks, and C after {{ bought }} weeks.

  The final assembly starts at the later of these times, so P is ready after $\max({{ branch }}, {{ bought }}) + {{ final }} = {{ total }}$ weeks.
examples:
  - source: The longest of the three paths from a purchased part to the product.
    givens:
      final: 2
      sub: 3
      parts: [4, 6]
      bought: 7
    answers: {total: 11}
