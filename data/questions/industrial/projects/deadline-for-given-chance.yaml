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
require: [max(spreads / means) < 0.34]
spare: [chance]
text: |
  The three activities of a critical path have independent durations, with means of {{ means }}, and standard deviations of {{ spreads }}. Take the project duration as normal, and ignore other paths.
ask:
  deadline:
    prompt: The deadline that is met with a probability of {{ chance }} % ($z = {{ deviate }}$)
    unit: day
    decimals: 1
    tolerance: 0.2
    slips:
      - value: sum(means) + deviate * sum(spreads)
        why: Variances add; standard deviations do not.
      - value: sum(means) + deviate * sigma^2 / (1 day)
        why: The variance was used as the standard deviation.
      - value: sum(means) - deviate * sigma
        why: A chance above one half needs a date after the mean.
      - value: sum(means)
        why: That is met only half the time.
      - value: sum(means) + deviate * mean(spreads)
        why: The standard deviations are not averaged.
solution: |
  Means add and variances add, so $\sigma = \sqrt{ {{ spreads[0]|num }}^2 + {{ spreads[1]|num }}^2 + {{ spreads[2]|num }}^2} = {{ sigma }}$, and the deadline is

  $${{ means[0]|num }} + {{ means[1]|num }} + {{ means[2]|num }} + {{ deviate }} \times {{ sigma|num }} = {{ deadline }}$$
examples:
  - source: The quantile of a million simulated projects.
    givens:
      means: [10 day, 12 day, 8 day]
      spreads: [2 day, 3 day, 2 day]
      chance: 95
      deviate: 1.645
    answers: {deadline: 36.783 day}
