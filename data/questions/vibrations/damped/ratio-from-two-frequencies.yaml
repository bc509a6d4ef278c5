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
  constant amplitude, its displacement amplitude is maximum at {{ peak }}.
ask:
  ratio:
    prompt: The damping ratio
    decimals: 3
    options_between: [0, 1]
    slips:
      - {value: sqrt(1 - share), why: That takes the two as the undamped and damped natural frequencies.}
      - {value: sqrt((1 - share) / 2), why: 'This takes the frequency of free vibration as the undamped natural frequency; it is the damped one.'}
      - {value: ratio^2, why: The square root was left out.}
      - {value: 1 - peak / damped, why: 'This takes the fractional difference of the frequencies as $\zeta$; they depend on $\zeta^2$, through square roots.'}
      - {value: 2 * ratio, why: 'This defines the damping ratio as $c/\sqrt{km}$; it is $c/(2\sqrt{km})$.'}
solution: |
  Neither frequency given is the undamped natural frequency $f_n$. Free vibration occurs at $f_d = f_n\sqrt{1 - \zeta^2}$, and the
  forced amplitude is a maximum at $f_p = f_n\sqrt{1 - 2\zeta^2}$. Dividing eliminates $f_n$:

  $$\frac{1 - 2\zeta^2}{1 - \zeta^2} = \left(\frac{f_p}{f_d}\right)^2 = \left(\frac{ {{ peak|num }} }{ {{ damped|num }} }\right)^2 = {{ share }}$$

  Calling this value $s$, $1 - 2\zeta^2 = s - s\zeta^2$, so $\zeta^2(2 - s) = 1 - s$ and

  $$\zeta = \sqrt{\frac{1 - s}{2 - s}} = \sqrt{\frac{1 - {{ share }} }{2 - {{ share }} }} = {{ ratio }}$$
examples:
  - source: Root finding on the searched peak over the imaginary part of the characteristic root.
    givens: {damped: 37 Hz, less: 2.5 Hz, peak: 34.5 Hz}
    answers: {ratio: 0.33984}
