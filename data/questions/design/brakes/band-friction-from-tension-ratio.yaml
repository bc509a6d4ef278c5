title: Friction needed for a ratio of band tensions
exams: [gate, ssc]
difficulty: easy
level: direct
family: band-brake
givens:
  tension_ratio: {from: 2, to: 6, step: 0.1}
  wrap: {of: [150, 180, 200, 210, 225, 240, 250, 270], unit: degree}
solver: design.brakes.band_friction
require: [0.2 < friction < 0.48]
text: >
  In a band brake, the drum slips under a band whose angle of wrap is {{ wrap }}. The tension
  on the tight side is {{ tension_ratio }} times that on the slack side.
ask:
  friction:
    prompt: The coefficient of friction between the band and the drum
    decimals: 3
    within: [0, 1]
    options_between: [0.05, 0.85]
    slips:
      - value: log10(tension_ratio) / wrap
        why: The relation needs the natural logarithm, not the logarithm to base 10.
      - with: {wrap: 360°}
        why: The angle is the arc of contact, not a full turn.
      - with: {wrap: wrap / 2}
        why: The whole arc of contact counts, not half of it.
      - with: {wrap: 360° - wrap}
        why: The angle is the arc that the band touches, not the free arc.
      - value: (1 - 1 / tension_ratio) / wrap
        why: That takes the friction as $\mu\theta T_1$; the tension varies along the band, so $T_1/T_2 = e^{\mu\theta}$.
      - value: (tension_ratio - 1) / wrap
        why: The ratio of the tensions is $e^{\mu\theta}$, not $1 + \mu\theta$.
solution: |
  Friction makes the tension in a slipping band grow exponentially round the drum: $T_1/T_2 = e^{\mu\theta}$.
  The angle must be in radians, $\theta = {{ wrap }} = {{ wrap|to('rad') }}$. Taking natural logarithms,

  $$\mu = \frac{\ln(T_1/T_2)}{\theta} = \frac{\ln {{ tension_ratio }} }{ {{ wrap|si }} } = \frac{ {{ exponent }} }{ {{ wrap|si }} } = {{ friction }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {tension_ratio: 3, wrap: 180 degree}
    answers: {friction: 0.3497}
