title: Mach number from a probe's temperature
exams: [gate, ese]
difficulty: medium
level: multi-step
family: stagnation-state
givens:
  total: {from: 320, to: 480, step: 10, unit: K}
  speed: {from: 300, to: 600, step: 25, unit: m/s}
  gas: 287 J/(kg·K)
let:
  cold: {formula: total - speed^2 / (7 * gas), unit: K}
  mach: speed / sqrt(1.4 * gas * cold)
require:
  - cold > 200 K
text: |
  A probe that brings air to rest adiabatically reads {{ total }} in a stream moving at {{ speed }}. For air,
  $\gamma = 1.4$ and $R = {{ gas }}$.
ask:
  mach:
    prompt: The Mach number of the stream
    decimals: 2
    slips:
      - value: speed / sqrt(1.4 * gas * total)
        why: The speed of sound depends on the static temperature, not the stagnation temperature.
      - value: speed / sqrt(1.4 * gas * (2 * total - cold))
        why: This adds $V^2/2c_p$ to the reading; it must be subtracted to give the static temperature.
      - value: mach * sqrt(1.4)
        why: The speed of sound is $\sqrt{\gamma RT}$, not $\sqrt{RT}$.
      - value: speed / sqrt(1.4 * gas * (2 * cold - total))
        why: The kinetic energy is $V^2/2$, not $V^2$.
solution: |
  The probe reads the stagnation temperature, $T_0 = T + V^2/2c_p$, where $c_p = \gamma R/(\gamma - 1) = 1004.5$ J/(kg·K).
  So the static temperature is

  $$T = T_0 - \frac{V^2}{2c_p} = {{ total|si }} - \frac{ {{ speed|si }}^2}{2 \times 1004.5} = {{ cold }}$$
  ---
  The Mach number is the velocity divided by the speed of sound at the static temperature:

  $$M = \frac{V}{\sqrt{\gamma RT}} = \frac{ {{ speed|si }} }{\sqrt{1.4 \times {{ gas|si }} \times {{ cold|si }} }} = {{ mach }}$$
examples:
  - source: The ratio T₀/T = 1 + 0.2M² solved for the Mach number by brentq.
    givens: {total: 450 K, speed: 425 m/s}
    answers: {mach: 1.11732}
