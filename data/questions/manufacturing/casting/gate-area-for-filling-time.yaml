title: Bottom gate area for a given filling time
exams: [gate, ese]
difficulty: medium
level: multi-step
family: mould-filling
givens:
  plan: {from: 600, to: 1500, step: 100, unit: cm^2}
  height: {from: 120, to: 200, step: 20, unit: mm}
  head: {from: 220, to: 300, step: 20, unit: mm}
  time: {from: 15, to: 30, step: 5, unit: s}
let:
  first: {formula: sqrt(2 * g * head), unit: m/s}
  last: {formula: sqrt(2 * g * (head - height)), unit: m/s}
  area: {formula: plan * height / (time * (first + last) / 2), unit: mm^2}
text: >
  A mould cavity of uniform plan area {{ plan }} and height {{ height }} must fill through a bottom gate in {{ time }}. The level in the pouring basin stays
  {{ head }} above the gate, which is at the floor of the cavity. Neglect losses, and take $g = 9.81$ m/s².
ask:
  area:
    prompt: The area of the gate
    unit: mm^2
    decimals: 0
    slips:
      - {value: plan * height / (time * first), why: The rising metal reduces the head across a bottom gate.}
      - {value: plan * height / (time * last), why: The head is that small only at the end.}
      - {value: area * sqrt(2), why: 'The speed is $\sqrt{2gh}$, not $\sqrt{gh}$.'}
      - {value: 2 * plan * height / (time * first), why: That holds only if the head equals the height of the cavity.}
      - {value: area / 2, why: 'The two speeds have been added, not averaged.'}
      - {value: 2 * area, why: 'The factor 2 from the integration has been applied twice, which halves the mean velocity.'}
      - {value: plan * height / (time * sqrt(2 * g * (head + height))), why: The height of the cavity has been added to the head; the rising metal reduces it.}
solution: |
  When the metal in the cavity has risen by $y$, the head across a bottom gate is $h - y$, and the gate velocity is $v = \sqrt{2g(h - y)}$. Its initial and final values are

  $$v_1 = \sqrt{2 \times 9.81 \times {{ head|num('m') }} } = {{ first }}, \qquad v_2 = \sqrt{2 \times 9.81({{ head|num('m') }} - {{ height|num('m') }})} = {{ last }}$$
  ---
  By continuity, $A_m\,dy/dt = A_gv$, where $A_m$ is the plan area. So $dv/dt = -(g/v)\,dy/dt = -gA_g/A_m$ is constant, and the mean velocity is $(v_1 + v_2)/2$. To fill the height $H$ in the time $t$,

  $$A_g = \frac{A_mH}{t(v_1 + v_2)/2} = \frac{ {{ plan|num('m^2') }} \times {{ height|num('m') }} }{ {{ time|num }}({{ first|num }} + {{ last|num }})/2}\text{ m}^2 = {{ area }}$$
examples:
  - source: The filling time integrated over the rising level.
    givens: {plan: 1000 cm^2, height: 160 mm, head: 240 mm, time: 20 s}
    answers: {area: 467.4517 mm^2}
