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
    - {value: (upper - lower)*old/new, why: 'The square root was left out: the distance varies as $1/\sqrt{n}$, not as $1/n$.'}
    - {value: (upper - lower)*sqrt(new/old), why: The ratio of the sample sizes is inverted; a larger sample narrows the limits.}
    - {value: upper - lower, why: 'This is the old distance, but the spread of the sample means falls as the sample size rises.'}
    - {value: width/2, why: That is the distance from the centre line to one limit.}
    - {value: (upper - lower)/sqrt(new), why: 'The old distance was taken as $6\sigma$, but it applies to sample means, not to single castings.'}
solution: |
  If single castings have the standard deviation $\sigma$, the mean of a sample of $n$ has the standard deviation $\sigma/\sqrt{n}$. The limits are therefore $w = 6\sigma/\sqrt{n}$ apart. As $\sigma$ is unchanged,

  $$w_2 = w_1\sqrt{\frac{n_1}{n_2}} = ({{ upper|num }} - {{ lower|num }})\sqrt{\frac{ {{ old }} }{ {{ new }} }} = {{ width }}$$
examples:
- source: Bisection on the process variance, then the variance of the new mean.
  givens: {upper: 56 g, lower: 38 g, old: 4, new: 9}
  answers: {width: 12 g}
