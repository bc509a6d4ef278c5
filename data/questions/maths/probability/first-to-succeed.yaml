title: Probability of being the first to succeed in turns
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  p: {from: 0.15, to: 0.45, step: 0.1, exact: true}
  q: {from: 0.2, to: 0.6, step: 0.1, exact: true}
let:
  first_wins: p / (1 - (1 - p) * (1 - q))
  value: 1 - first_wins
symbols: [p, q]
text: |
  Two archers shoot at a target in turn until one of them hits it and wins. The archer who shoots
  first hits with probability $p$ on each shot, and the other with probability $q$. All shots are
  independent.
ask:
  value:
    prompt: The probability that the archer who shoots second wins
    expression: q * (1 - p) / (p + q - p * q)
    slips:
      - value: p / (p + q - p * q)
        why: That is the probability that the first archer wins.
      - value: q / (p + q)
        why: That ignores the advantage of shooting first.
      - value: p * (1 - q) / (p + q - p * q)
        why: That interchanges the two archers' chances of a hit.
      - value: q * (1 - p)
        why: That is the probability of winning in the first round only.
      - value: q * (1 - p) / (1 - p * q)
        why: That takes the probability of a new round as $pq$; a new round starts when both miss, with probability $(1 - p)(1 - q)$.
      - value: q * (1 - p) / (p + q + p * q)
        why: That has the wrong sign in the denominator; $1 - (1 - p)(1 - q) = p + q - pq$.
      - value: q / (p + q - p * q)
        why: That omits the factor $1 - p$; the second archer shoots only if the first has missed.
solution: |
  Let $W$ be the required probability. The second archer wins in the first round if the first misses and the second hits, with probability
  $(1 - p)q$. If both miss, with probability $(1 - p)(1 - q)$, the contest starts afresh and the probability of winning is again $W$. So

  $$W = (1 - p)q + (1 - p)(1 - q)W$$

  $$W = \frac{(1 - p)q}{1 - (1 - p)(1 - q)} = {{ value }}$$
examples:
  - source: The probabilities of winning in each of 300 rounds, added.
    givens: {p: 0.15, q: 0.6}
    answers: {value: 0.7727273}
