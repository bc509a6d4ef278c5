title: Reorder level after the lead time grows
exams: [gate, ese]
difficulty: medium
level: insight
family: reorder-level
givens:
  rate: {from: 20, to: 60, step: 10, exact: true}
  lead:
    of: [4, 5, 6, 8]
    exact: true
  safety: {from: 30, to: 90, step: 10, exact: true}
  level: {formula: rate * lead + safety, exact: true}
  longer: {from: 10, to: 18, step: 2, exact: true}
let:
  buffer: level - rate * lead
  new_level: rate * longer + buffer * sqrt(longer / lead)
unprinted: [safety]
text: |
  Daily demands for an item are independent and normally distributed, with a mean of {{ rate }} units. With a fixed lead time of {{ lead }} days, the reorder level is {{ level }} units. The lead time rises to {{ longer }} days.
ask:
  new_level:
    prompt: The reorder level that gives the same probability of a stock-out in a cycle
    decimals: 0
    tolerance: 2
    slips:
      - value: level * longer / lead
        why: 'The whole reorder level was scaled with the lead time, but only the mean demand grows in proportion to it.'
      - value: rate * longer + buffer
        why: 'The safety stock was kept unchanged, but demand varies more over a longer lead time.'
      - value: level * sqrt(longer / lead)
        why: 'The whole reorder level was scaled by the square root, which applies only to the safety stock.'
      - value: rate * longer
        why: 'This is only the mean demand during the new lead time, with no safety stock.'
      - value: rate * longer + buffer * (longer / lead)^2
        why: The standard deviation grows as the square root of time, not its square.
solution: |
  The reorder level is the mean demand during the lead time $L$ plus the safety stock. The present safety stock is therefore ${{ level }} - {{ rate }} \times {{ lead }} = {{ buffer }}$ units.

  The variances of independent daily demands add, so the safety stock is $z\sigma\sqrt{L}$, where $\sigma$ is the standard deviation of daily demand. The same probability of a stock-out means the same normal variate $z$, so the safety stock varies as $\sqrt{L}$:

  $$\text{Reorder level} = {{ rate }} \times {{ longer }} + {{ buffer }}\sqrt{ {{ longer }}/{{ lead }} } = {{ new_level }}$$
examples:
  - source: Equal quantiles in scipy.stats.norm, with a daily deviation of 15.
    givens: {rate: 40, lead: 4, safety: 50, level: 210, longer: 12}
    answers: {new_level: 566.603}
