title: Counting committees with at least one of each group
exams: [gate]
difficulty: medium
level: multi-step
givens:
  engineers: {from: 4, to: 10, step: 1, exact: true}
  others: {from: 4, to: 9, step: 1, exact: true}
  size: {of: [3, 4], exact: true}
  role: {of: [accountant, architect, economist, auditor]}
let:
  people: engineers + others
  every: comb(people, size)
  only_engineers: comb(engineers, size)
  only_others: comb(others, size)
  ways: every - only_engineers - only_others
text: >
  A committee of {{ size }} is to be chosen from {{ engineers }} engineers and {{ others }} {{ role }}s.
  It must include at least one engineer and at least one {{ role }}.
ask:
  ways:
    prompt: The number of different committees possible
    tolerance: exact
    slips:
      - value: every
        why: That includes the committees drawn from one profession alone.
      - value: every - only_engineers
        why: That removes only the committees of engineers alone; those with no engineer must be removed too.
      - value: engineers * others * comb(people - 2, size - 2)
        why: Choosing one of each first and then the rest counts each committee more than once.
      - value: engineers * comb(others, size - 1)
        why: That counts only the committees with exactly one engineer.
      - value: others * comb(engineers, size - 1)
        why: That counts only the committees with exactly one {{ role }}.
      - value: 'only_engineers + only_others'
        why: 'That is the number of committees that break the condition.'
solution: |
  Count all the committees, and take away those drawn from one profession alone:

  $$\binom{ {{ people }} }{ {{ size }} } - \binom{ {{ engineers }} }{ {{ size }} } - \binom{ {{ others }} }{ {{ size }} } = {{ every }} - {{ only_engineers }} - {{ only_others }} = {{ ways }}$$
examples:
  - source: By cases of one, two and three engineers, 5 × 4 + 10 × 6 + 10 × 4.
    givens: {engineers: 5, others: 4, size: 4}
    answers: {ways: 120}
