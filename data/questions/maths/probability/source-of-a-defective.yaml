title: Source of a defective part by Bayes' theorem
exams: [gate, ese]
difficulty: medium
level: multi-step
family: source-of-a-defective
givens:
  first_share: {from: 20, to: 50, step: 5, unit: '%', exact: true}
  second_share: {from: 20, to: 45, step: 5, unit: '%', exact: true}
  rates: {from: 1, to: 7, step: 1, unit: '%', length: 3, distinct: true, exact: true}
let:
  third_share: 1 - first_share - second_share
  joint: second_share * rates[1]
  overall: first_share * rates[0] + joint + third_share * rates[2]
  probability: joint / overall
require: [third_share > 0.12, abs(probability - second_share) > 0.03]
text: >
  Machine P makes {{ first_share }} of a shop's pins, machine Q makes {{ second_share }}, and machine R
  makes the rest. Of the pins made by P, Q and R, {{ rates }} respectively are defective. A pin
  taken at random from the shop's output is found to be defective.
ask:
  probability:
    prompt: The probability that it was made by machine Q
    decimals: 3
    tolerance: 0.003
    within: [0.1, 0.9]
    slips:
      - value: joint
        why: That is the probability that a pin is from Q and defective; divide it by that of a defective pin.
      - value: second_share
        why: That is the probability before the pin is known to be defective.
      - value: rates[1] / sum(rates)
        why: Each rate of defects must be weighted by its machine's share of the output.
      - value: joint / (first_share * rates[0] + joint)
        why: The defective pins from machine R belong in the denominator too.
      - value: 1 - probability
        why: That is the probability that the pin came from P or R.
solution: |
  Machine R's share of the output is $1 - {{ first_share|si }} - {{ second_share|si }} = {{ third_share|si }}$. The total probability of the event $D$,
  that a pin is defective, is the sum of each share times its defect rate:

  $$P(D) = {{ first_share|si }} \times {{ rates[0]|si }} + {{ second_share|si }} \times {{ rates[1]|si }} + {{ third_share|si }} \times {{ rates[2]|si }} = {{ overall|si }}$$

  By Bayes' theorem,

  $$P(Q \mid D) = \frac{P(Q)\,P(D \mid Q)}{P(D)} = \frac{ {{ second_share|si }} \times {{ rates[1]|si }} }{ {{ overall|si }} } = {{ probability }}$$
examples:
  - source: Counting the defective pins from each machine in a batch of 10,000.
    givens: {first_share: 35 percent, second_share: 45 percent, rates: [5 percent, 7 percent, 1 percent]}
    answers: {probability: 0.617647}
