title: Operating point of an arc, and the length for most power
exams: [ese, gate]
difficulty: hard
level: multi-step
family: arc-source
givens:
  source_constant: {from: 600, to: 1400, step: 100, unit: A^2/V}
  open_circuit_voltage: {from: 48, to: 60, step: 2, unit: V}
  arc_slope: {of: [15, 18, 20, 24], unit: A/V}
  arc_threshold_voltage: {of: [14, 15, 16, 18], unit: V}
  zero_length_voltage: {of: [18, 20, 22, 24], unit: V}
  voltage_gradient: {of: [3, 4, 5], unit: V/mm}
solver: manufacturing.welding.arc_on_parabolic_source
let:
  linear_term: {formula: source_constant / arc_slope, unit: A}
  constant_term: {formula: source_constant * (open_circuit_voltage - arc_threshold_voltage), unit: A^2}
  other_root: {formula: current + linear_term, unit: A}
text: >
  The current $I$ (in A) and voltage $V$ (in V) of a drooping DC welding source are related by
  $I^2 = {{ source_constant|num }}({{ open_circuit_voltage|num }} - V)$. [[long: On job P, the]] [[not long: The]] [[current, voltage, power: arc
  characteristic is $I = {{ arc_slope|num }}(V - {{ arc_threshold_voltage|num }})$.]]
  [[long: On job Q, the]] [[optimum_arc_length, maximum_power: arc voltage is
  $V = {{ zero_length_voltage|num }} + {{ voltage_gradient|num }}L$, where $L$ is the arc length in mm.]]
ask:
  current: {prompt: 'The welding current [[long: on job P]]', unit: A, decimals: 1, marks: 4}
  voltage:
    prompt: 'The arc voltage [[long: on job P]]'
    unit: V
    decimals: 1
    marks: 1
    follows: arc_threshold_voltage + current / arc_slope
  power:
    prompt: 'The power of the arc [[long: on job P]]'
    unit: kW
    decimals: 2
    marks: 1
    follows: voltage * current
    slips:
      - {value: open_circuit_voltage * current, why: 'The arc burns at the operating voltage, not at the open-circuit voltage.'}
      - {value: arc_threshold_voltage * current, why: That takes the voltage at which the arc's current would be zero.}
      - {value: other_root * abs(arc_threshold_voltage - other_root / arc_slope), why: That is the root with a negative current; it has no physical meaning.}
      - {with: {source_constant: source_constant * arc_slope * (1 V) / (1 A)}, why: 'In forming $I^2$ from the arc characteristic, this squares the bracket but not the coefficient in front of it.'}
  optimum_arc_length:
    prompt: 'The arc length for maximum power [[long: on job Q]]'
    unit: mm
    decimals: 2
    options_between: [0, 100 * optimum_arc_length]
    marks: 4
    spare: [source_constant]  # Part of the source's equation; the candidate must see that it cancels.
    slips:
      - {value: (open_circuit_voltage / 2 - zero_length_voltage) / voltage_gradient, why: The power peaks at half the open-circuit voltage only for a linear source.}
      - {value: (open_circuit_voltage - zero_length_voltage) / voltage_gradient, why: At that length the current falls to zero.}
      - {value: optimum_voltage / voltage_gradient, why: The voltage of an arc of zero length must first be subtracted.}
      - {value: (open_circuit_voltage - zero_length_voltage) / voltage_gradient / 2, why: The peak does not lie midway between zero length and the length at which the arc is extinguished.}
  maximum_power:
    prompt: 'The maximum power of the arc [[long: on job Q]]'
    unit: kW
    decimals: 2
    marks: 2
    follows: (zero_length_voltage + voltage_gradient * optimum_arc_length) * sqrt(source_constant * (open_circuit_voltage - zero_length_voltage - voltage_gradient * optimum_arc_length))
parts:
  - prompt: Determine the current, voltage and power of the arc on job P.
    asks: [current, voltage, power]
  - prompt: For job Q, calculate the arc length for maximum power, and that power.
    asks: [optimum_arc_length, maximum_power]
  - prompt: Why is a drooping characteristic preferred for manual arc welding?
    points:
      - of:
          - text: The arc length, and so the voltage, varies with the welder's hand.
            terms: [length | hand]
          - text: The current changes little, so the rate of melting stays steady.
            terms: [current, little | constant | small | steady]
    answer: >
      A welder's hand cannot hold the arc length constant, so the voltage varies. On a steeply drooping curve
      this changes the current very little, and the electrode melts at a steady rate.
  - prompt: Explain why a constant-voltage source is used in gas metal arc welding, and how it keeps the arc length steady.
    points:
      - each: 2
        of:
          - {text: 'The wire is fed at a constant speed, and a small change of arc length causes a large change of current.', terms: [large change | sharply | large increase]}
          - {text: 'The melting rate then changes so as to restore the length.', terms: [melts | melting | burn-off, restores | restored | self-regulating]}
    answer: >
      The wire is fed at a constant speed, so the arc length is steady only if the wire melts at that same speed. If the arc shortens, its voltage falls
      slightly, and on a nearly flat characteristic the current rises sharply. The wire then melts faster than it is fed, which restores the length. If
      the arc lengthens, the current and the melting rate fall. The arc is thus self-regulating, with no action by the operator.
solution: |
  The arc [[long: on job P]] burns where the two characteristics cross. Putting $V = {{ arc_threshold_voltage|num }} + I/{{ arc_slope|num }}$ in
  the source's equation gives $I^2 = {{ source_constant|num }}({{ open_circuit_voltage|num }} - {{ arc_threshold_voltage|num }} - I/{{ arc_slope|num }})$. Rearranging, and keeping the positive root,

  $$I^2 + {{ linear_term|num }}\,I - {{ constant_term|num }} = 0, \qquad I = \frac{-{{ linear_term|num }} + \sqrt{ {{ linear_term|num }}^2 + 4 \times {{ constant_term|num }} } }{2} = {{ current }}$$
  ---
  The arc's characteristic gives the voltage at this current:

  $$V = {{ arc_threshold_voltage|num }} + \frac{ {{ current|num }} }{ {{ arc_slope|num }} } = {{ voltage }}$$
  ---
  The power is their product:

  $$P = VI = {{ voltage|num }} \times {{ current|num }}\ \mathrm{W} = {{ power }}$$
  ---
  The power of the arc [[long: on job Q]] is $P = VI$. Along the source's curve $I^2 = k(V_0 - V)$, where $V_0$ is the open-circuit voltage and $k$ is a constant that does not affect the optimum. So $P^2 = kV^2(V_0 - V)$, which is a maximum where its derivative
  vanishes, at $2VV_0 - 3V^2 = 0$:

  $$V = \tfrac{2}{3}V_0 = \tfrac{2}{3} \times {{ open_circuit_voltage|num }} = {{ optimum_voltage }}$$
  ---
  The arc has this voltage at the length

  $$L = \frac{ {{ optimum_voltage|num }} - {{ zero_length_voltage|num }} }{ {{ voltage_gradient|num }} } = {{ optimum_arc_length }}$$
  ---
  At this voltage the source gives

  $$I = \sqrt{ {{ source_constant|num }}({{ open_circuit_voltage|num }} - {{ optimum_voltage|num }})} = {{ optimum_current }}, \qquad P_{\max} = VI = {{ optimum_voltage|num }} \times {{ optimum_current|num }}\ \mathrm{W} = {{ maximum_power }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published operating point and arc length agree.
    givens: {source_constant: 500 A^2/V, open_circuit_voltage: 45 V, arc_slope: 20 A/V, arc_threshold_voltage: 15 V,
      zero_length_voltage: 25 V, voltage_gradient: 5 V/mm}
    answers: {voltage: 20.531 V, current: 110.61 A, power: 2.2709 kW, optimum_arc_length: 1 mm, maximum_power: 2.5981 kW}
