title: Damping ratio from the damped and peak frequencies
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  damped: {from: 16, to: 40, step: 1, unit: Hz}
  less: {from: 1, to: 3, step: 0.25, unit: Hz}
  peak: {formula: damped - less, unit: Hz}
let:
  share: (peak / damped)^2
  ratio: sqrt((1 - share) / (2 - share))
text: >
  A viscously damped system with one degree of freedom vibrates freely at {{ damped }}. Under a harmonic force of
  constant amplitude, its displacement amplitude is greatest at {{ peak }}.
ask:
  ratio:
    prompt: The damping ratio
    decimals: 3
    options_between: [0, 1]
    slips:
      - {value: sqrt(1 - share), why: That takes the two as the undamped and damped natural frequencies.}
      - {value: sqrt((1 - share) / 2), why: 'The free frequency is the damped one, not the undamped one.'}
      - {value: ratio^2, why: The square root was left out.}
      - {value: 1 - peak / damped, why: 'The frequencies enter as squares, under a square root.'}
      - {value: 2 * ratio, why: 'The ratio is $c/2\sqrt{km}$, not $c/\sqrt{km}$.'}
solution: |
  The free frequency is $f_n\sqrt{1 - \zeta^2}$, and the peak is at $f_n\sqrt{1 - 2\zeta^2}$. So
  $(1 - 2\zeta^2)/(1 - \zeta^2) = ({{ peak|num }}/{{ damped|num }})^2 = {{ share }}$, and

  $$\zeta = \sqrt{\frac{1 - {{ share }} }{2 - {{ share }} }} = {{ ratio }}$$
examples:
  - source: Root finding on the searched peak over the imaginary part of the characteristic root.
    givens: {damped: 37 Hz, less: 2.5 Hz, peak: 34.5 Hz}
    answers: {ratio: 0.33984}
