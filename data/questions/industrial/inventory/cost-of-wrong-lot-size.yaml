title: Cost of ordering other than the economic lot
exams: [gate, ese]
difficulty: medium
level: multi-step
family: economic-lot
givens:
  k: {from: 1.5, to: 4, step: 0.25}
let:
  ratio: (1 / k + k) / 2
symbols: [k]
text: |
  An item has uniform demand, instantaneous supply and no shortages. It is ordered in lots of $k$ times the economic order quantity.
ask:
  ratio:
    prompt: The ratio of the annual cost of ordering and holding to its minimum value
    expression: (k^2 + 1) / (2 * k)
    slips:
      - value: (k^2 + 1) / k
        why: 'This adds $k$ and $1/k$, but each of the two costs is only half of the minimum total.'
      - value: (k + 1) / 2
        why: 'This keeps the ordering cost unchanged, but it is divided by $k$ because there are fewer orders.'
      - value: (k + 1) / (2 * sqrt(k))
        why: The costs vary as the lot and its reciprocal, not as their square roots.
      - value: 2 * k / (k^2 + 1)
        why: 'The ratio is inverted. It cannot be below 1, since no lot costs less than the economic one.'
solution: |
  The annual holding cost is proportional to the lot size, and the annual ordering cost is inversely proportional to it. At the economic order quantity each is half of the minimum total $C^*$. With a lot $k$ times as large, the holding cost becomes $kC^*/2$ and the ordering cost $C^*/(2k)$. Their sum $C$ is given by

  $$\frac{C}{C^*} = \frac{k}{2} + \frac{1}{2k} = {{ ratio }}$$
examples:
  - source: A cost curve minimised with scipy, then evaluated at twice the best lot.
    givens: {k: 2}
    answers: {ratio: 1.25}
