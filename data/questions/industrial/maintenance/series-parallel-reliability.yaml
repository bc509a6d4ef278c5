title: Reliability of a system with a parallel pair
exams: [gate, ese]
difficulty: easy
level: multi-step
givens:
  first: {from: 0.8, to: 0.94, step: 0.01, exact: true}
  upper: {from: 0.5, to: 0.75, step: 0.05, exact: true}
  lower: {from: 0.5, to: 0.75, step: 0.05, exact: true}
  last: {from: 0.8, to: 0.94, step: 0.01, exact: true}
solver: industrial.maintenance.series_with_parallel_pair
figure: industrial.maintenance.parallel_pair
text: >
  The block diagram of a cooling system gives the reliability of each unit over one year. Pumps Q and R both
  run, and either alone is sufficient. The units fail independently and are not repaired.
ask:
  system:
    prompt: The reliability of the system over one year
    decimals: 3
    tolerance: 0.003
    within: [0, 1]
    options_between: [0, 'min(first, last)']
    slips:
      - {value: first * upper * lower * last, why: 'Q and R are in parallel, so the system does not need both.'}
      - {value: pair, why: 'That is the pair of pumps alone; P and S must work too.'}
      - {value: first * last * (1 - upper * lower), why: 'The pair fails when both pumps fail, so their unreliabilities are multiplied, not their reliabilities.'}
      - {value: 'first * last * max(upper, lower)', why: 'A parallel pair is more reliable than the better of its two units.'}
      - {value: 1 - system, why: 'That is the probability that the system fails.'}
      - value: 'first * last'
        why: 'The pair of pumps can fail too, so its reliability is less than 1.'
      - value: 'first * pair'
        why: 'S is in series too, and was left out.'
      - value: 'pair * last'
        why: 'P is in series too, and was left out.'
solution: |
  Q and R are in parallel, so the pair fails only if both pumps fail:

  $$R_{QR} = 1 - (1 - R_Q)(1 - R_R) = 1 - (1 - {{ upper }})(1 - {{ lower }}) = {{ pair }}$$

  P, the pair and S are in series, so their reliabilities multiply:

  $$R = R_P R_{QR} R_S = {{ first }} \times {{ pair }} \times {{ last }} = {{ system|to('', 4) }}$$
examples:
  - source: The probabilities of the working states, summed over all 16 states of the four units.
    givens: {first: 0.9, upper: 0.8, lower: 0.7, last: 0.95}
    answers: {system: 0.8037}
