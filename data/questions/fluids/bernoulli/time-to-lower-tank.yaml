title: Time to lower the level in a tank
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: draining-tank
givens:
  tank: {of: [1, 1.2, 1.5, 2, 2.5], unit: m}
  orifice: {of: [40, 50, 60, 75], unit: mm}
  start: {from: 2.5, to: 5, step: 0.5, unit: m}
  end: {of: [0.5, 0.8, 1, 1.2], unit: m}
  coefficient: {of: [0.6, 0.62, 0.64]}
solver: fluids.bernoulli.draining_tank
text: >
  An open, upright cylindrical tank of diameter {{ tank }} holds water to a depth of {{ start }}. An orifice
  of diameter {{ orifice }} in its base, with a coefficient of discharge of {{ coefficient }}, is opened to
  the atmosphere. No water enters the tank. Take $g = 9.81\ \text{m/s}^2$.
ask:
  time:
    prompt: The time taken for the depth to fall to {{ end }}
    unit: s
    decimals: 0
    within: [105, 2500]
    slips:
      - {value: area_ratio * (start - end) / (coefficient * sqrt(2 * g * start)), why: The outflow does not keep its first value; it slows as the level falls.}
      - {value: time * coefficient, why: The coefficient of discharge was left out.}
      - {value: 2 * area_ratio * sqrt(start - end) / (coefficient * sqrt(2 * g)), why: 'The integral gives $\sqrt{H_1} - \sqrt{H_2}$, not $\sqrt{H_1 - H_2}$.'}
      - {value: 2 * area_ratio * sqrt(start) / (coefficient * sqrt(2 * g)), why: That is the time to empty the tank.}
      - {value: time / 2, why: 'The integral of $h^{-1/2}$ is $2\sqrt h$; the 2 was dropped.'}
      - value: time * sqrt(2)
        why: The velocity of the jet is $\sqrt{2gh}$, not $\sqrt{gh}$.
solution: |
  The outflow slows as the level falls. At a depth $h$, the discharge through the orifice of area $a$ equals the
  rate at which the tank of area $A$ loses water: $C_d a\sqrt{2gh} = -A\,dh/dt$. Here
  $A/a = ({{ tank|si }}/{{ orifice|si }})^2 = {{ area_ratio }}$.
  ---
  Separate the variables, $dt = -A\,dh/(C_d a\sqrt{2gh})$, and integrate from the depth $H_1$ to $H_2$:

  $$t = \frac{2A\,(\sqrt{H_1} - \sqrt{H_2})}{C_d a\sqrt{2g}} = \frac{2 \times {{ area_ratio }} \times (\sqrt{ {{ start|si }} } - \sqrt{ {{ end|si }} })}{ {{ coefficient }} \times \sqrt{2 \times 9.81}} = {{ time }}$$
examples:
  - source: The falling level integrated in time with scipy.
    givens: {tank: 2 m, orifice: 50 mm, start: 4 m, end: 1 m, coefficient: 0.6}
    answers: {time: 1204.1 s}
