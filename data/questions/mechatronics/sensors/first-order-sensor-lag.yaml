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
    prompt: The magnitude of the steady-state error of its reading in the second bath
    unit: K
    decimals: 2
    slips:
      - value: rate * time
        why: This takes the time of the reading as the time constant, which must be found from the step response.
      - value: -rate * time / ln(1 - left)
        why: This equates $e^{-t/\tau}$ to the fraction of the step completed; it is the fraction that remains.
      - value: -rate * time / log10(left)
        why: The time constant is found with $\log_{10}$ in place of the natural logarithm.
      - value: rate * time / (1 - left)
        why: This finds the time constant by extending the step response as a straight line; the response is exponential.
      - value: 0.632 * error
        why: This multiplies the error by 0.632, a factor that belongs to the step response, not to a ramp.
      - value: error * exp(-1)
        why: This multiplies the error by $e^{-1}$, as if it decayed; it settles at the rate times the time constant.
solution: |
  A first-order thermometer of time constant $\tau$ obeys $\tau\,dT/dt = T_b - T$, where $T$ is its reading and $T_b$ the temperature of the bath. In the first bath, starting from $T_0$, the difference decays exponentially:

  $$e^{-t/\tau} = \frac{T_b - T}{T_b - T_0} = \frac{ {{ bath|num }} - {{ reading|num }} }{ {{ bath|num }} - {{ start|num }} } = {{ left }}, \qquad \tau = -\frac{ {{ time|num }} }{\ln {{ left }} } = {{ constant }}$$

  In the second bath, once the transient has died out, the reading rises at the same rate as the bath. It then lags behind the bath by $T_b - T = \tau\,dT/dt = {{ constant|num }} \times {{ rate|num }} = {{ error }}$.
examples:
  - source: The thermometer's equation integrated for 300 s with scipy.
    givens: {start: 20 °C, bath: 100 °C, reading: 70 °C, time: 8 s, rate: 0.5 K/s}
    answers: {error: 4.07818 K}
