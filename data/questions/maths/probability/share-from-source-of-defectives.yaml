title: Share of output from the source of the defectives
exams: [gate, ese]
difficulty: medium
level: multi-step
family: source-of-a-defective
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
  b: {from: 1, to: 6, step: 1, exact: true}
  found: {from: 20, to: 80, step: 5, exact: true}
let:
  first: found / a
  rest: 100 - found
  second: rest / b
  share: 100 * first / (first + second)
require:
  - a != b
text: |
  All the parts in a plant are made by two machines, P and Q. Of the parts from P, {{ a }}% are
  defective, and of those from Q, {{ b }}%. A part that is found to be defective has a {{ found }}%
  probability of having come from P.
ask:
  share:
    prompt: The percentage of all the parts that are made by P
    decimals: 1
    tolerance: 0.2
    options_between: ['0', '100']
    slips:
      - value: found
        why: That is P's share of the defective parts, not of all the parts.
      - value: 100 - share
        why: That is the share of Q.
      - value: 100 * found * a / (found * a + rest * b)
        why: The shares of the defectives must be divided by the defect rates, not multiplied.
      - value: 100 * a / (a + b)
        why: That is P's share of the defectives if the two machines make equal numbers.
      - value: 100 * b / (a + b)
        why: That holds only if the two machines make equal numbers of defectives.
solution: |
  By Bayes' theorem, a machine's share of the defectives is proportional to its output times its
  defect rate. So the outputs are in the ratio of ${{ found }}/{{ a }} = {{ first }}$ to ${{ rest }}/{{ b }} = {{ second }}$,
  where {{ rest }}% is the share of Q in the defectives. The percentage made by P is

  $$100 \times \frac{ {{ first }} }{ {{ first }} + {{ second }} } = {{ share }}$$
examples:
  - source: Root finding on the forward form of Bayes' theorem.
    givens: {a: 3, b: 6, found: 65}
    answers: {share: 78.78788}
