title: Speed of air from stagnation and static pressures
exams: [gate, ese]
difficulty: medium
level: multi-step
family: stagnation-state
givens:
  pressure: {from: 40, to: 100, step: 10, unit: kPa}
  share: {from: 1.4, to: 1.8, step: 0.1}
  total: {formula: share * pressure, step: 1, unit: kPa}
  temperature: {from: 240, to: 300, step: 10, unit: K}
  gas: 287 J/(kg·K)
let:
  mach: sqrt(5 * ((total / pressure)^(2 / 7) - 1))
  sound: {formula: sqrt(1.4 * gas * temperature), unit: m/s}
  speed: {formula: mach * sound, unit: m/s}
text: |
  In a subsonic stream of air ($\gamma = 1.4$, $R = {{ gas }}$), the absolute static and stagnation pressures are
  {{ pressure }} and {{ total }}. The static temperature is {{ temperature }}.
ask:
  speed:
    prompt: The speed of the air
    unit: m/s
    decimals: 0
    slips:
      - value: sqrt(2 * (total - pressure) * gas * temperature / pressure)
        why: The incompressible Bernoulli equation overestimates the speed.
      - value: speed / sqrt(1.4)
        why: The speed of sound is $\sqrt{\gamma RT}$, not $\sqrt{RT}$.
      - value: speed / sqrt(2)
        why: The isentropic relation has $(\gamma - 1)/2$, not $\gamma - 1$.
      - value: sound * sqrt(5 * (total / pressure - 1))
        why: The pressure ratio has not been raised to the power $(\gamma - 1)/\gamma$.
solution: |
  The stagnation pressure is reached isentropically, so $1 + \frac{\gamma - 1}{2}M^2 = (p_0/p)^{(\gamma - 1)/\gamma}$. Hence

  $$M = \sqrt{\frac{2}{\gamma - 1}\left[\left(\frac{p_0}{p}\right)^{(\gamma - 1)/\gamma} - 1\right]} = \sqrt{\frac{2}{0.4}\left[\left(\frac{ {{ total|num }} }{ {{ pressure|num }} }\right)^{0.4/1.4} - 1\right]} = {{ mach }}$$
  ---
  The speed of sound is $c = \sqrt{\gamma RT} = \sqrt{1.4 \times {{ gas|si }} \times {{ temperature|si }} } = {{ sound }}$.
  ---
  So $V = Mc = {{ mach }} \times {{ sound|si }} = {{ speed }}$.
examples:
  - source: Euler's equation integrated along the isentrope by quad.
    givens: {pressure: 70 kPa, share: 1.8, total: 126 kPa, temperature: 270 K}
    answers: {speed: 314.946 m/s}
