title: Differential band brake
exams: [gate, ese]
difficulty: hard
level: multi-step
family: band-brake
givens:
  short_arm:
    of: [50, 60, 70]
    unit: mm
  long_arm:
    of: [200, 220, 250]
    unit: mm
  lever:
    of: [600, 700, 800]
    unit: mm
  friction:
    of: [0.2, 0.25, 0.3]
  torque: {from: 200, to: 500, step: 50, unit: N·m}
  sense:
    of: [clockwise, anticlockwise]
let:
  ratio: exp(friction * pi)
  slack: {formula: 2 * torque / ((short_arm + long_arm) * (ratio - 1)), unit: N}
  force: {formula: slack * (long_arm - ratio * short_arm if sense == 'clockwise' else ratio * long_arm - short_arm) / lever, unit: N}
  locking: ln(long_arm / short_arm) / pi
text: 'In the band brake shown, both ends of the band are perpendicular to the lever, which is pivoted at O. [[force: The coefficient
  of friction is {{ friction }}, and the braking torque is {{ torque }}.]] The drum rotates {{ sense }}.'
figure: design.loaded_parts.differential_band
parts:
  - prompt: Determine the force $P$, and the minimum coefficient of friction at which the brake would be self-locking with the drum rotating
      clockwise.
    asks: [force, locking]
ask:
  force:
    prompt: The force $P$
    unit: N
    slips:
      - {value: slack * (ratio * long_arm - short_arm if sense == 'clockwise' else long_arm - ratio * short_arm) / lever, why: The tight
          and slack ends are interchanged.}
      - {value: slack * (long_arm + ratio * short_arm if sense == 'clockwise' else ratio * long_arm + short_arm) / lever, why: The moments of the two tensions were added; they act in opposite senses about O.}
      - {value: force / 2, why: 'The arm of the torque is the drum''s radius, not its diameter.'}
      - {value: slack * long_arm * (1 if sense == 'clockwise' else ratio) / lever, why: The moment of the tension at A is left out.}
  locking: {prompt: The minimum coefficient of friction for self-locking in clockwise rotation}
solution: |
  The band wraps half the drum, so $\theta = \pi$, and the tight and slack tensions are in the ratio

  $$\frac{T_1}{T_2} = e^{\mu\theta} = e^{ {{ friction|num }}\pi} = {{ ratio }}$$
  ---
  The diameter of the drum is $D = OA + OB$. The braking torque is $M = (T_1 - T_2)D/2 = T_2(e^{\mu\theta} - 1)D/2$, so

  $$T_2 = \frac{2M}{D(e^{\mu\theta} - 1)} = \frac{2 \times {{ torque|num }} }{({{ short_arm|si }} + {{ long_arm|si }})({{ ratio }} - 1)} = {{ slack }}$$
  ---
  The drum drags the band away from its tight end, which is therefore {% if sense == 'clockwise' %}A{% else %}B{% endif %}. The tension at A assists $P$, and that at B opposes it. With $l$ for the arm of $P$, moments about O give
  {% if sense == 'clockwise' %}$Pl = T_2 \cdot OB - T_1 \cdot OA${% else %}$Pl = T_1 \cdot OB - T_2 \cdot OA${% endif %}. Putting $T_1 = {{ ratio }}\,T_2$,

  $$P = \frac{ {{ slack|num }} \times ({% if sense == 'clockwise' %}{{ long_arm|num }} - {{ ratio|num }} \times {{ short_arm|num }}{% else %}{{ ratio|num }} \times {{ long_arm|num }} - {{ short_arm|num }}{% endif %})}{ {{ lever|num }} } = {{ force }}$$
  ---
  The brake is self-locking when $P = 0$. In clockwise rotation the tight end is A, so this needs $T_1 \cdot OA = T_2 \cdot OB$, or $e^{\mu\pi} = OB/OA$:

  $$\mu = \frac{1}{\pi}\ln\frac{OB}{OA} = \frac{1}{\pi}\ln\frac{ {{ long_arm|num }} }{ {{ short_arm|num }} } = {{ locking }}$$
examples:
  - source: Friction compounded over small arcs of the band, and equilibrium solved as a linear system.
    givens: {short_arm: 70 mm, long_arm: 200 mm, lever: 700 mm, friction: 0.2, torque: 350 N·m, sense: anticlockwise}
    answers: {force: 1291.3 N, locking: 0.33417}
