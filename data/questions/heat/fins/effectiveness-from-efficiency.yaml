title: Effectiveness of a pin from its efficiency
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: fin-effectiveness
givens:
  diameter: {from: 4, to: 10, step: 1, unit: mm}
  length: {from: 40, to: 100, step: 10, unit: mm}
  efficiency: {from: 55, to: 80, step: 5, unit: '%'}
let:
  effectiveness: efficiency * 4 * length / diameter
text: |
  A pin fin, {{ diameter }} in diameter and {{ length }} long, has an efficiency of {{ efficiency }}. Neglect the heat
  lost from its tip, and take the same coefficient on the fin and on the bare wall.
ask:
  effectiveness:
    prompt: The effectiveness of the fin
    decimals: 1
    slips:
      - value: 2 * effectiveness
        why: 'The surface is $\pi DL$, not $2\pi DL$.'
      - with: {efficiency: 1}
        why: 'This leaves out the efficiency, as if the whole fin were at the base temperature.'
      - with: {efficiency: 1 / efficiency}
        why: This divides the ratio of the areas by the efficiency; it must be multiplied by it.
      - value: effectiveness / 4
        why: The area of the base is $\pi D^2/4$, not $\pi D^2$.
      - value: effectiveness / 2
        why: The surface is $\pi DL$, not $\pi RL$.
solution: |
  Effectiveness is the heat lost by the fin divided by the heat that its base area would lose without it. With an
  efficiency $\eta$ and an excess temperature $\theta_0$ at the base,

  $$\varepsilon = \frac{\eta h\,\pi DL\,\theta_0}{h\,(\pi D^2/4)\,\theta_0} = \frac{4\eta L}{D} = \frac{4 \times {{ efficiency|si }} \times {{ length|num }} }{ {{ diameter|num }} } = {{ effectiveness }}$$
examples:
  - source: The fin parameter found from the efficiency by brentq, and the base flux compared with the bare flux.
    givens: {diameter: 4 mm, length: 90 mm, efficiency: 75 %}
    answers: {effectiveness: 67.5}
