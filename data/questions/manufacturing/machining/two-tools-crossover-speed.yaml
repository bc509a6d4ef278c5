title: Speed at which two tools last equally long
exams: [gate, ese]
difficulty: medium
level: multi-step
family: taylor-life
givens:
  top_a: {from: 200, to: 260, step: 10, unit: m/min, exact: true}
  low_a: {from: 80, to: 110, step: 10, unit: m/min, exact: true}
  top_b: {from: 320, to: 440, step: 20, unit: m/min, exact: true}
  low_b: {of: [50, 60, 70], unit: m/min, exact: true}
let:
  exponent_a: log10(top_a / low_a) / 2
  exponent_b: log10(top_b / low_b) / 2
  life: (top_b / top_a)^(1 / (exponent_b - exponent_a))
  speed: {formula: top_a / life^exponent_a, unit: m/min}
require: [life > 5, life < 30]
text: >
  The figure shows cutting speed against tool life for tools A and B, on logarithmic axes. The marked speeds are in m/min.
figure: manufacturing.cutting.tool_life_lines
ask:
  speed:
    prompt: The cutting speed above which tool B has a longer life than tool A
    unit: m/min
    decimals: 1
    options_between: [low_b, top_b]
    slips:
      - {value: top_a + (low_a - top_a) * (top_b - top_a) / (top_b - top_a + low_a - low_b), why: 'The lines are straight in the logarithms, not in the
          speeds.'}
      - {value: (top_a + low_a + top_b + low_b) / 4, why: The crossing is not at the mean of the marked speeds.}
      - {value: top_a, why: That is the speed at which A lasts one minute.}
      - {value: low_a, why: That is the speed at which A lasts 100 minutes.}
      - {value: top_a / life^exponent_b, why: This uses the constant of tool A with the exponent of tool B.}
solution: |
  A straight line on these axes represents Taylor's equation $VT^n = C$, where $C$ is the speed for a life of 1 min. Between 1 min and 100 min, $n = \log(V_1/V_{100})/\log 100$, and $\log 100 = 2$. So

  $$n_A = \tfrac12\log({{ top_a|num }}/{{ low_a|num }}) = {{ exponent_a }}, \qquad n_B = \tfrac12\log({{ top_b|num }}/{{ low_b|num }}) = {{ exponent_b }}$$
  ---
  Where the lines cross, $C_A/T^{n_A} = C_B/T^{n_B}$, so $T = (C_B/C_A)^{1/(n_B - n_A)} = ({{ top_b|num }}/{{ top_a|num }})^{1/({{ exponent_b }} - {{ exponent_a }})} = {{ life }}$ min.
  ---
  At higher speeds the line of B lies to the right of that of A, so B has the longer life above $V = C_A/T^{n_A} = {{ top_a|num }}/{{ life }}^{ {{ exponent_a }} } = {{ speed }}$.
examples:
  - source: Root search on the two lives, each interpolated in the logarithms.
    givens: {top_a: 220 m/min, low_a: 100 m/min, top_b: 400 m/min, low_b: 60 m/min}
    answers: {speed: 143.805 m/min}
