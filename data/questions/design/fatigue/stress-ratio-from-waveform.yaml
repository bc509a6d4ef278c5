title: Amplitude ratio from a drawn stress cycle
exams: [gate, ese]
difficulty: easy
level: direct
forms: [mcq, nat]
givens:
  highest: {from: 140, to: 300, step: 10, unit: MPa}
  lowest: {from: -100, to: -40, step: 5, unit: MPa}
let:
  average: {formula: (highest + lowest) / 2, unit: MPa}
  amplitude: {formula: (highest - lowest) / 2, unit: MPa}
  ratio: amplitude / average
  stress_ratio: lowest / highest
text: The stress at a point in a machine part varies with time as shown.
figure: design.plots.stress_wave
ask:
  ratio:
    prompt: The ratio of the stress amplitude to the mean stress
    slips:
      - {value: 1 / ratio, why: 'The minimum stress is compressive, and its sign was dropped.'}
      - {value: ratio / 2, why: The sum of the extreme stresses was not halved in finding the mean.}
      - {value: 2 * ratio, why: The whole range of stress was used; the amplitude is half the range.}
      - {value: highest / average, why: 'The amplitude is measured from the mean, not from zero.'}
      - {value: amplitude / highest, why: 'That divides by the maximum stress, not the mean.'}
  stress_ratio:
    prompt: The stress ratio $R$
    slips:
      - {value: -stress_ratio, why: 'The minimum stress is compressive, so the ratio is negative.'}
      - {value: 1 / stress_ratio, why: The ratio is inverted; the stress ratio is the minimum stress over the maximum.}
      - {value: ratio, why: 'That is the amplitude ratio $\sigma_a/\sigma_m$, not $\sigma_{\min}/\sigma_{\max}$.'}
      - {value: lowest / average, why: 'The minimum is divided by the maximum, not by the mean.'}
solution: |
  From the peak and the trough of the wave, the mean stress is

  $$\sigma_m = \frac{\sigma_{\max} + \sigma_{\min} }{2} = \frac{ {{ highest }}  + {{ lowest }} }{2} = {{ average }}$$
  ---
  The amplitude is half the range:

  $$\sigma_a = \frac{\sigma_{\max} - \sigma_{\min} }{2} = \frac{ {{ highest }}  - {{ lowest }} }{2} = {{ amplitude }}$$
  ---
  Their ratio is

  $$\frac{\sigma_a}{\sigma_m} = \frac{ {{ amplitude }} }{ {{ average }} } = {{ ratio }}$$
  ---
  The stress ratio is the minimum stress divided by the maximum stress, each read from the figure with its sign:

  $$R = \frac{\sigma_{\min}}{\sigma_{\max}} = \frac{ {{ lowest }} }{ {{ highest }} } = {{ stress_ratio }}$$
examples:
  - source: Statistics of a sampled sine wave.
    givens: {highest: 230 MPa, lowest: -50 MPa}
    answers: {ratio: 1.5556, stress_ratio: -0.21739}
