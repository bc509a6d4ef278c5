title: Deadline that is met with a given chance
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: pert-chance
givens:
  means: {from: 6, to: 16, step: 1, length: 3, unit: day, exact: true}
  spreads: {from: 1.5, to: 4, step: 0.5, length: 3, unit: day}
  z:
    rows:
      - {chance: 90, deviate: 1.28}
      - {chance: 95, deviate: 1.645}
      - {chance: 99, deviate: 2.33}
let:
  sigma: {formula: sqrt(sum(spreads^2)), unit: day}
  deadline: {formula: sum(means) + deviate * sigma, unit: day}
  expected: {formula: sum(means), unit: day}
require: [max(spreads / means) < 0.34]
spare: [chance]
text: |
  The three activities of a critical path have independent durations, with means of {{ means }}, and standard deviations of {{ spreads }}. Assume that the project duration is normally distributed, and neglect other paths.
ask:
  deadline:
    prompt: The deadline that is met with a probability of {{ chance }}% ($z = {{ deviate }}$)
    unit: day
    decimals: 1
    tolerance: 0.2
    slips:
      - value: sum(means) + deviate * sum(spreads)
        why: The standard deviations were added; it is the variances that add.
      - value: sum(means) + deviate * sigma^2 / (1 day)
        why: The variance was used as the standard deviation.
      - value: sum(means) - deviate * sigma
        why: '$z\sigma$ was subtracted, but a probability above 50% needs a deadline later than the mean.'
      - value: sum(means)
        why: 'This is the expected duration, which is met with a probability of only 50%.'
      - value: sum(means) + deviate * mean(spreads)
        why: The standard deviations were averaged; the variances must be added and the square root taken.
solution: |
  Along a path of independent activities, the means add and the variances add:

  $$T_e = {{ means[0]|num }} + {{ means[1]|num }} + {{ means[2]|num }} = {{ expected }}$$

  $$\sigma = \sqrt{ {{ spreads[0]|num }}^2 + {{ spreads[1]|num }}^2 + {{ spreads[2]|num }}^2} = {{ sigma }}$$

  The required deadline lies $z$ standard deviations above the mean:

  $$T = T_e + z\sigma = {{ expected|num }} + {{ deviate }} \times {{ sigma|num }} = {{ deadline }}$$
examples:
  - source: The quantile of a million simulated projects.
    givens:
      means: [10 day, 12 day, 8 day]
      spreads: [2 day, 3 day, 2 day]
      chance: 95
      deviate: 1.645
    answers: {deadline: 36.783 day}
