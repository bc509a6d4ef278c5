title: Width of control limits after a change of sample size
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  upper: {from: 56, to: 62, step: 1, unit: g}
  lower: {from: 38, to: 46, step: 1, unit: g}
  old: {from: 4, to: 5, step: 1, exact: true}
  new: {from: 9, to: 16, step: 1, exact: true}
let:
  width: {formula: (upper - lower)*sqrt(old/new), unit: g}
text: A chart for the mean mass of castings has three-sigma limits of {{ lower }} and {{ upper }} for samples of {{ old }}.
  The sample size is changed to {{ new }}, and the process is unchanged.
ask:
  width:
    prompt: The distance between the new three-sigma limits
    unit: g
    decimals: 2
    slips:
    - {value: (upper - lower)*old/new, why: The standard error falls as the square root of the sample size.}
    - {value: (upper - lower)*sqrt(new/old), why: A larger sample narrows the limits.}
    - {value: upper - lower, why: The spread of the means depends on the sample size.}
    - {value: width/2, why: That is the distance from the centre line to one limit.}
    - {value: (upper - lower)/sqrt(new), why: 'The old limits are for means, not for single castings.'}
solution: |
  The limits are $6\sigma/\sqrt{n}$ apart, and $\sigma$ is unchanged. The new distance is $({{ upper|num }} - {{ lower|num }})\sqrt{ {{ old }}/{{ new }} } = {{ width }}$.
examples:
- source: Bisection on the process variance, then the variance of the new mean.
  givens: {upper: 56 g, lower: 38 g, old: 4, new: 9}
  answers: {width: 12 g}
