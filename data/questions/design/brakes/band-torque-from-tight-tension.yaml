title: Torque of a band pulled at one end
exams: [gate, ese]
difficulty: medium
level: multi-step
family: band-brake
givens:
  tight_tension: {from: 300, to: 1200, step: 50, unit: N}
  drum_diameter: {of: [250, 300, 400, 500, 600], unit: mm}
  wrap: {of: [150, 165, 180, 195, 210], unit: degree}
  friction: {from: 0.2, to: 0.4, step: 0.05}
solver: design.brakes.band_torque
require: [slack_tension > 100 N]
text: >
  A drum of diameter {{ drum_diameter }} rotates anticlockwise under a thin band, as shown. One end of
  the band is anchored, and the other is pulled with a force of {{ tight_tension }}. The angle of wrap
  is {{ wrap }} and the coefficient of friction is {{ friction }}.
figure: design.brakes.pulled_band
ask:
  slack_tension:
    prompt: The tension at the anchored end
    unit: N
    decimals: 0
    options_between: [0, tight_tension]
  torque:
    prompt: The braking torque
    unit: N·m
    decimals: 1
    follows: abs(tight_tension - slack_tension) * drum_diameter / 2
    slips:
      - value: torque * ratio
        why: That takes the pulled end as the slack side; friction drags the band towards the anchor, so the pulled end is the tight side.
      - value: 2 * torque
        why: The torque arm is the radius of the drum, not its diameter.
      - value: tight_tension * drum_diameter / 2
        why: The torque comes from the difference of the two tensions, not from the tight one alone.
      - value: slack_tension * drum_diameter / 2
        why: The torque comes from the difference of the two tensions, not from the slack one alone.
      - value: friction * tight_tension * drum_diameter / 2
        why: The pull is not a normal force on a block; the tensions of a band follow $e^{\mu\theta}$.
parts:
  - Determine the tension at the anchored end and the braking torque.
solution: |
  The drum drags the band away from the pulled end and towards the anchor, so the pulled end is the
  tight one. With $\theta = {{ wrap|to('rad') }}$,

  $$\frac{T_1}{T_2} = e^{\mu\theta} = e^{ {{ friction }} \times {{ wrap|si }} } = {{ ratio }}, \qquad T_2 = \frac{ {{ tight_tension|num }} }{ {{ ratio }} } = {{ slack_tension }}$$
  ---
  The difference of the tensions acts at the radius of the drum:

  $$M = (T_1 - T_2)\frac{D}{2} = ({{ tight_tension|num }} - {{ slack_tension|num }}) \times \frac{ {{ drum_diameter|si }} }{2} = {{ torque }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {tight_tension: 400 N, drum_diameter: 0.5 m, wrap: 180 degree, friction: 0.25}
    answers: {slack_tension: 182.38 N, torque: 54.406 N·m}
