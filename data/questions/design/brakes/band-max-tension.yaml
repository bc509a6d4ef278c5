title: Maximum tension in a band brake
exams: [gate, rpsc]
difficulty: medium
level: multi-step
family: band-brake
givens:
  torque: {from: 400, to: 1600, step: 100, unit: N·m}
  drum_diameter: {of: [250, 300, 350, 400, 450], unit: mm}
  wrap: {of: [210, 225, 240, 270], unit: degree}
  friction: {from: 0.2, to: 0.4, step: 0.05}
  band_width: {of: [60, 80, 100], unit: mm}
solver: design.brakes.band_tensions
unprinted: [band_width]  # The width affects the stress in the band, but not its tension.
text: >
  The band of a brake wraps {{ wrap }} of a drum {{ drum_diameter }}
  in diameter. The coefficient of friction between them is {{ friction }}. The brake just holds a
  torque of {{ torque }}.
ask:
  ratio:
    prompt: The ratio of the tight-side tension to the slack-side tension
    decimals: 2
    options_between: [1, 10 * ratio]
    marks: 1
  tight_tension:
    prompt: The maximum tension in the band
    unit: kN
    decimals: 2
    within: [1, 30]
    marks: 3
    follows: 2 * torque / drum_diameter * ratio / (ratio - 1)
    slips:
      - value: slack_tension
        why: That is the tension on the slack side.
      - value: net_pull
        why: That is the difference of the two tensions, not the greater one.
      - with: {drum_diameter: 2 * drum_diameter}
        why: The torque arm is the radius of the drum, not its diameter.
      - value: net_pull * ratio
        why: Torque over radius gives $T_1 - T_2$, not the slack-side tension $T_2$.
      - with: {wrap: 360° - wrap}
        why: The angle in $e^{\mu\theta}$ is the arc that the band touches, not the free arc.
parts:
  - Determine the ratio of the tensions and the maximum tension in the band.
solution: |
  The band is about to slip, so with $\theta = {{ wrap|to('rad') }}$ the tensions are in the ratio

  $$\frac{T_1}{T_2} = e^{\mu\theta} = e^{ {{ friction }} \times {{ wrap|si }} } = {{ ratio }}$$
  ---
  Their difference, acting at the drum's radius, holds the torque $M$:

  $$T_1 - T_2 = \frac{2M}{D} = \frac{2 \times {{ torque|si }} }{ {{ drum_diameter|si }} } = {{ net_pull }}$$
  ---
  Put $T_2 = T_1/e^{\mu\theta}$ in this difference, and solve for the tight side:

  $$T_1 = (T_1 - T_2)\frac{e^{\mu\theta} }{e^{\mu\theta} - 1} = {{ net_pull|num }} \times \frac{ {{ ratio }} }{ {{ ratio }} - 1} = {{ tight_tension|to('N') }} = {{ tight_tension }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script; the ratio by integrating the tension round the drum with scipy.
    givens: {torque: 1000 N·m, drum_diameter: 250 mm, wrap: 270 degree, friction: 0.25, band_width: 80 mm}
    answers: {ratio: 3.2482, tight_tension: 11.558 kN}
