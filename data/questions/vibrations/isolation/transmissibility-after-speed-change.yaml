title: Transmissibility after a change of speed
exams: [gate, ese]
difficulty: medium
level: multi-step
family: transmissibility
givens:
  before: {from: 800, to: 1200, step: 100, unit: rpm}
  after: {from: 1400, to: 2000, step: 100, unit: rpm}
  passed: {from: 0.2, to: 0.5, step: 0.05}
let:
  square: (1 + 1 / passed) * (after / before)^2
  new: 1 / (square - 1)
text: >
  A machine on undamped mounts has a force transmissibility of {{ passed }} at {{ before }}.
ask:
  new:
    prompt: The transmissibility at {{ after }}
    decimals: 4
    options_between: [0, 1]
    slips:
      - {value: passed * (before / after)^2, why: 'This scales the transmissibility as $1/r^2$; it is $1/(r^2 - 1)$.'}
      - {value: 1 / ((1 + 1 / passed) * after / before - 1), why: 'This scales $r^2$ by the ratio of the speeds; it scales by the square of that ratio.'}
      - {value: 1 / square, why: 'This takes the new transmissibility as $1/r^2$; it is $1/(r^2 - 1)$.'}
      - {value: 1 / (square + 1), why: 'This takes the new transmissibility as $1/(r^2 + 1)$; it is $1/(r^2 - 1)$.'}
      - {value: new * (after / before)^2, why: 'That also allows for the growth of an unbalanced force, which is not part of the ratio.'}
solution: |
  A transmissibility below 1 occurs only above resonance, where $T_r = 1/(r^2 - 1)$ for a frequency ratio $r$. At the first speed, therefore, $r_1^2 = 1 + 1/T_r$.
  The natural frequency is unchanged, so $r$ is proportional to the speed:

  $$r_2^2 = r_1^2\left(\frac{N_2}{N_1}\right)^2 = \left(1 + \frac{1}{ {{ passed }} }\right)\left(\frac{ {{ after|num }} }{ {{ before|num }} }\right)^2 = {{ square }}$$

  The new transmissibility is

  $$T_r = \frac{1}{r_2^2 - 1} = \frac{1}{ {{ square }} - 1} = {{ new }}$$
examples:
  - source: Root finding for the natural frequency, then the complex response.
    givens: {before: 1200 rpm, after: 1900 rpm, passed: 0.3}
    answers: {new: 0.10138}
