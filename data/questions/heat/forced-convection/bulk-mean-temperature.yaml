title: Bulk mean temperature from two profiles
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  axis: {from: 20, to: 50, step: 5, unit: °C}
  wall: {from: 80, to: 140, step: 5, unit: °C}
  power: {of: [2, 4], exact: true}
let:
  share: 8 / ((power + 2) * (power + 4))
  bulk: {formula: axis + share * (wall - axis), unit: °C}
text: |
  At one section of a pipe of radius $R$, a liquid of constant properties has the velocity $u = U[1 - (r/R)^2]$ and the
  temperature $T = T_0 + (T_w - T_0)(r/R)^{ {{ power }} }$, with $T_0 = {{ axis }}$ and $T_w = {{ wall }}$.
ask:
  bulk:
    prompt: The bulk mean temperature
    unit: °C
    decimals: 1
    slips:
      - value: axis + 2 / (power + 2) * (wall - axis)
        why: That is the mean over the area; the bulk mean is weighted by the velocity too.
      - value: wall - share * (wall - axis)
        why: This subtracts the weighted excess from the wall temperature; it must be added to the temperature on the axis.
      - value: axis + share / 2 * (wall - axis)
        why: This finds the mass flow from the maximum velocity $U$; the mean velocity is $U/2$.
      - value: axis + 3 / ((power + 1) * (power + 3)) * (wall - axis)
        why: That holds between plates; in a pipe each ring is weighted by its radius.
      - value: axis + share / 4 * (wall - axis)
        why: The weighted integral must be divided by the integral of the weight, which is 1/4.
      - value: axis
        why: 'This is the temperature on the axis, the minimum; the bulk mean includes the hotter fluid around it.'
solution: |
  The bulk temperature is the mean weighted by the mass flow, $T_b = \int uT\,2\pi r\,dr / \int u\,2\pi r\,dr$. With $s = r/R$,

  $$\frac{T_b - T_0}{T_w - T_0} = \frac{\int_0^1 s^{ {{ power }} }(1 - s^2)\,s\,ds}{\int_0^1 (1 - s^2)\,s\,ds} = \frac{ {% if power == 2 %}1/4 - 1/6{% else %}1/6 - 1/8{% endif %} }{1/2 - 1/4} = {{ share }}$$
  ---
  $$T_b = {{ axis|num }} + {{ share }}\,({{ wall|num }} - {{ axis|num }}) = {{ bulk }}$$
examples:
  - source: The enthalpy flow and the mass flow integrated by quad.
    givens: {axis: 40 °C, wall: 130 °C, power: 2}
    answers: {bulk: 70 °C}
