title: Damping ratio from a resonance curve
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  centre: {from: 30, to: 80, step: 1, unit: Hz}
  half: {from: 0.6, to: 1.8, step: 0.1, unit: Hz}
  lower: {formula: centre - half, unit: Hz}
  upper: {formula: centre + half, unit: Hz}
  peak: {from: 2, to: 8, step: 1, unit: mm}
let:
  ratio: (upper - lower) / (upper + lower)
require: [ratio < 0.035]
spare: [peak]
text: >
  Part of the resonance curve of a lightly damped system with one degree of freedom is shown.
figure: vibrations.systems.resonance_curve
ask:
  ratio:
    prompt: The damping ratio
    decimals: 4
    slips:
      - {value: 2 * ratio, why: 'This is the bandwidth divided by the natural frequency, which equals $2\zeta$ and not $\zeta$.'}
      - {value: ratio / 2, why: 'This measures the bandwidth from the peak to one side only; it runs from one half-power point to the other.'}
      - {value: 2 * pi * ratio, why: That is the logarithmic decrement.}
      - {value: ratio / sqrt(2), why: 'This multiplies the result by 0.707, a factor that only locates the half-power points.'}
      - {value: ratio / (2 * pi), why: 'This divides by $2\pi$; both frequencies are in hertz, so the factor cancels in their ratio.'}
solution: |
  At $f_1 = {{ lower }}$ and $f_2 = {{ upper }}$ the amplitude is $1/\sqrt{2}$ of the peak, so they are the half-power points.
  For light damping the bandwidth is $f_2 - f_1 = 2\zeta f_n$, with the natural frequency $f_n = (f_1 + f_2)/2$. Hence

  $$\zeta = \frac{f_2 - f_1}{f_2 + f_1} = \frac{ {{ upper|num }} - {{ lower|num }} }{ {{ upper|num }} + {{ lower|num }} } = {{ ratio }}$$
examples:
  - source: Root finding on the width of the exact resonance curve, to which the formula is a close approximation.
    givens: {centre: 73 Hz, half: 1.5 Hz, lower: 71.5 Hz, upper: 74.5 Hz, peak: 4 mm}
    answers: {ratio: 0.020531}
