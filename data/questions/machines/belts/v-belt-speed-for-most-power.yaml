title: Greatest power of a V-belt
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: belt-most-power
givens:
  tension: {from: 500, to: 900, step: 50, unit: N}
  density:
    of: [0.25, 0.3, 0.35]
    unit: kg/m
  groove:
    of: [36, 38, 40]
    unit: degree
  wrap:
    of: [150, 160, 170]
    unit: degree
  friction:
    of: [0.15, 0.2]
  duty: {from: 30, to: 60, step: 5, unit: kW}
let:
  speed: {formula: sqrt(tension / (3 * density)), unit: m/s}
  ratio: exp(friction * wrap / sin(groove / 2))
  power: {formula: 2 * tension * (1 - 1 / ratio) * speed / 3, unit: kW}
  belts: ceil(duty / power)
text: 'A V-belt of mass {{ density }} may carry a maximum tension of {{ tension }}. [[power, belts: The groove angle is {{ groove }},
  the angle of wrap {{ wrap }} and the coefficient of friction {{ friction }}.]]'
parts:
  - prompt: Show that a belt with a given maximum tension transmits maximum power when the centrifugal tension is one third of that tension.
    points:
      - each: 2
        of:
          - text: 'With the ratio $k$ of the driving tensions constant, $P = (T - mv^2)(1 - 1/k)v$.'
            terms: [ratio | tight | slack, constant | fixed]
          - text: 'Setting $dP/dv = 0$ gives $T = 3mv^2$.'
            terms: [derivative | differentiating | differentiate]
    answer: |
      Let $T$ be the maximum tension, $m$ the mass per unit length and $v$ the belt speed. The centrifugal tension is $T_c = mv^2$, which leaves
      a driving tension $T_1 = T - mv^2$ on the tight side. At the point of slipping, the ratio $k = T_1/T_2$ of the driving tensions is a constant of the drive. So

      $$P = (T_1 - T_2)v = \left(1 - \frac{1}{k}\right)(Tv - mv^3)$$

      For maximum power the derivative with respect to $v$ is zero:

      $$\frac{dP}{dv} = \left(1 - \frac{1}{k}\right)(T - 3mv^2) = 0$$

      The second derivative is negative, so this is a maximum. Hence $T_c = mv^2 = T/3$.
  - prompt: Determine the belt speed for maximum power, the power of one belt at that speed, and the number of belts needed to transmit {{ duty }}.
    asks: [speed, power, belts]
ask:
  speed:
    prompt: The belt speed for maximum power
    level: direct
    unit: m/s
    slips:
      - {value: sqrt(tension / density), why: At that speed centrifugal tension takes up the whole tension.}
      - {value: sqrt(tension / (2 * density)), why: 'The centrifugal tension is a third of the maximum, not half.'}
      - {value: sqrt(2 * tension / (9 * density)), why: 'This takes the centrifugal tension as a third of $2T/3$; it is a third of the maximum tension $T$.'}
      - {value: speed / sqrt(3), why: 'This takes $v = \sqrt{T/m}/3$; the factor 3 belongs under the root.'}
      - {value: sqrt(2 * tension / (3 * density)), why: 'This takes the centrifugal tension as $2T/3$, which is the driving tension; it is $T/3$.'}
      - {value: sqrt(tension / (4 * density)), why: 'This takes the centrifugal tension as a third of the driving tension; it is a third of the total tension.'}
  power:
    prompt: The maximum power that one belt can transmit
    unit: kW
    marks: 4
    follows: 2 * tension * (1 - 1 / ratio) * speed / 3
    slips:
      - {value: 1.5 * power, why: 'This uses the whole tension for driving; one third of it is centrifugal tension.'}
      - {value: power / 2, why: 'This takes one third of the maximum tension as the driving tension; two thirds is left for driving.'}
      - {value: 2 * tension * speed / 3, why: 'The slack-side tension is not subtracted; the power is $(T_1 - T_2)v$.'}
      - {value: 2 * tension * (1 - exp(-friction * wrap)) * speed / 3, why: 'This uses the tension ratio of a flat belt, and leaves out the wedging in the groove.'}
      - {value: 2 * tension * (1 - exp(-friction * wrap / sin(groove))) * speed / 3, why: 'The tension ratio needs the sine of half the groove angle, not of the whole angle.'}
  belts: {prompt: 'The number of belts needed to transmit {{ duty }}', decimals: 0, tolerance: exact, follows: ceil(duty / power)}
solution: |
  [[not long: With a maximum tension $T$ and a centrifugal tension $mv^2$, the power is proportional to $(T - mv^2)v$. Its derivative with respect to $v$ is $T - 3mv^2$, which is zero at maximum power.]] From $T = 3mv^2$,

  $$v = \sqrt{\frac{T}{3m} } = \sqrt{\frac{ {{ tension|num }} }{3 \times {{ density|num }} } } = {{ speed }}$$
  ---
  Wedging in a groove of angle $2\beta$ raises the effective coefficient of friction to $\mu/\sin\beta$. With $\theta = {{ wrap }} = {{ wrap|to('rad') }}$, the ratio of the driving tensions is

  $$k = \frac{T_1}{T_2} = \exp\frac{\mu\theta}{\sin\beta} = \exp\frac{ {{ friction|num }} \times {{ wrap|si }} }{\sin({{ groove }}/2)} = {{ ratio }}$$
  ---
  The centrifugal tension is $T/3$, so the driving tension on the tight side is $T_1 = 2T/3$:

  $$P = T_1\left(1 - \frac{1}{k}\right)v = \frac{2 \times {{ tension|num }} }{3} \times \left(1 - \frac{1}{ {{ ratio }} }\right) \times {{ speed|num }}\ \text{W} = {{ power }}$$
  ---
  The number of belts is the total power divided by the power of one belt, rounded up to a whole number:

  $$n = \left\lceil \frac{ {{ duty|num }} }{ {{ power|num }} } \right\rceil = {{ belts }}$$
examples:
  - source: A numerical search over the belt speed.
    givens: {tension: 750 N, density: 0.25 kg/m, groove: 38 degree, wrap: 150 degree, friction: 0.2, duty: 55 kW}
    answers: {speed: 31.623 m/s, power: 12.645 kW, belts: 5}
