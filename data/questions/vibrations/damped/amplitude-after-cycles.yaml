title: Amplitude left after several cycles
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: log-decrement
givens:
  ratio: {from: 0.02, to: 0.07, step: 0.01}
  cycles: {from: 3, to: 6, step: 1, exact: true}
  start: {from: 20, to: 60, step: 5, unit: mm}
let:
  decrement: 2 * pi * ratio / sqrt(1 - ratio^2)
  amplitude: start * exp(-cycles * decrement)
text: >
  A viscously damped system with a damping ratio of {{ ratio }} is displaced by {{ start }} and released from rest.
ask:
  amplitude:
    prompt: The amplitude after {{ cycles }} complete cycles
    unit: mm
    decimals: 2
    options_between: [0 mm, start]
    slips:
      - {value: start * exp(-decrement), why: That is the amplitude after one cycle.}
      - {value: start * exp(-cycles * decrement / 2), why: 'The decrement is $2\pi\zeta$ for a whole cycle, not $\pi\zeta$.'}
      - {value: start * exp(-2 * cycles * decrement), why: 'This uses $e^{-2n\delta}$, the ratio in which the energy decays; the amplitude decays as $e^{-n\delta}$.'}
      - {value: start * 10^(-cycles * decrement), why: 'This uses $10^{-n\delta}$; the decrement is a natural logarithm, so the factor is $e^{-n\delta}$.'}
      - {value: start * exp(-(cycles + 1) * decrement), why: That counts one cycle too many.}
solution: |
  With viscous damping, each cycle multiplies the amplitude by $e^{-\delta}$, where the logarithmic decrement is

  $$\delta = \frac{2\pi\zeta}{\sqrt{1 - \zeta^2}} = \frac{2\pi \times {{ ratio }} }{\sqrt{1 - {{ ratio }}^2}} = {{ decrement }}$$

  After $n$ cycles the amplitude is

  $$x_n = x_0\,e^{-n\delta} = {{ start|num }}\,e^{-{{ cycles }} \times {{ decrement }} } = {{ amplitude }}$$
examples:
  - source: The peak of the numerically integrated motion.
    givens: {ratio: 0.07, cycles: 6, start: 35 mm}
    answers: {amplitude: 2.4841 mm}
