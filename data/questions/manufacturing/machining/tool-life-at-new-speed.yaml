title: Tool life after a change of speed
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: taylor-life
givens:
  known_speed: {from: 80, to: 180, step: 10, unit: m/min}
  known_life: {of: [30, 36, 40, 45, 50, 60], unit: min}
  speed: {from: 70, to: 220, step: 10, unit: m/min}
  exponent: {of: [0.2, 0.25, 0.3, 0.4]}
solver: manufacturing.machining.life_at_new_speed
require: [0.12 < abs(ln(speed / known_speed)) < 0.36, 8 min < life < 180 min]
text: >
  A carbide insert lasts {{ known_life }} when it turns a steel bar at {{ known_speed }}. For this tool and work, the
  exponent in Taylor's tool life equation is {{ exponent }}. The feed and the depth of cut remain unchanged.
ask:
  life:
    prompt: The tool life at {{ speed }}
    unit: min
    decimals: 2
    slips:
      - {value: known_life * (known_speed / speed)^exponent, why: 'The ratio of the speeds is raised to $1/n$, not to $n$.'}
      - {value: known_life * known_speed / speed, why: Life is inversely proportional to speed only when $n = 1$.}
      - {value: known_life * (speed / known_speed)^(1 / exponent), why: The ratio is inverted; a faster cut shortens the life.}
      - {value: abs(life - known_life), why: 'That is the change in life, not the new life.'}
solution: |
  By Taylor's equation, $VT^n$ has the same value at both speeds. So $V_1T_1^n = V_2T_2^n$, and

  $$T_2 = T_1\left(\frac{V_1}{V_2}\right)^{1/n} = {{ known_life|num }} \times \left(\frac{ {{ known_speed|num }} }{ {{ speed|num }} }\right)^{1/{{ exponent }} } = {{ life }}$$
examples:
  - source: By way of the constant. C = 100 × 81^0.25 = 300, and 150 × 16^0.25 is 300 too.
    givens: {known_speed: 100 m/min, known_life: 81 min, speed: 150 m/min, exponent: 0.25}
    answers: {life: 16 min}
