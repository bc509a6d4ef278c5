title: Error of a thermometer in a steadily heated bath
exams: [ese]
difficulty: medium
level: multi-step
givens:
  start: {from: 20, to: 30, step: 5, unit: °C, exact: true}
  bath: {from: 90, to: 120, step: 10, unit: °C, exact: true}
  reading: {from: 60, to: 80, step: 5, unit: °C, exact: true}
  time: {from: 4, to: 12, step: 2, unit: s}
  rate: {from: 0.2, to: 0.8, step: 0.1, unit: K/s}
let:
  left: (bath - reading) / (bath - start)
  constant: {formula: -time / ln(left), unit: s}
  error: {formula: rate * constant, unit: K}
text: |
  A first-order thermometer at {{ start }} is plunged into a bath at {{ bath }}, and reads {{ reading }} after {{ time }}. It is later used in a bath whose temperature rises steadily at {{ rate }}.
ask:
  error:
    prompt: The amount by which it reads low, once transients have died out,
    unit: K
    decimals: 2
    slips:
      - value: rate * time
        why: The time of the reading is not the time constant.
      - value: -rate * time / ln(1 - left)
        why: The exponential gives the share of the step that remains, not the share covered.
      - value: -rate * time / log10(left)
        why: The logarithm must be natural.
      - value: rate * time / (1 - left)
        why: The step response is exponential, not a straight line.
      - value: 0.632 * error
        why: The factor 0.632 belongs to the step response.
      - value: error * exp(-1)
        why: The ramp error does not decay; it settles at the rate times the time constant.
solution: |
  The share of the step that remains is $e^{-t/\tau} = ({{ bath|num }} - {{ reading|num }})/({{ bath|num }} - {{ start|num }}) = {{ left }}$, so $\tau = -{{ time|num }}/\ln {{ left }} = {{ constant }}$.

  In the end the reading rises as fast as the bath. As $\tau\,dT/dt = T_b - T$, the error is ${{ constant|num }} \times {{ rate|num }} = {{ error }}$.
examples:
  - source: The thermometer's equation integrated for 300 s with scipy.
    givens: {start: 20 °C, bath: 100 °C, reading: 70 °C, time: 8 s, rate: 0.5 K/s}
    answers: {error: 4.07818 K}
