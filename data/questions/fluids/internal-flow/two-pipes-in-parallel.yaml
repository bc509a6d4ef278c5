title: Division of flow between parallel pipes
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: parallel-pipes
givens:
  first_diameter: {of: [200, 250], unit: mm}
  second_diameter: {of: [300, 350, 400], unit: mm}
  first_length: {from: 400, to: 1200, step: 200, unit: m}
  second_length: {from: 500, to: 1500, step: 250, unit: m}
  flow: {from: 200, to: 400, step: 50, unit: L/s}
  friction: {of: [0.018, 0.02, 0.024]}
solver: fluids.internal_flow.parallel_pipes
require:
  - first_speed < 3 m/s
  - ratio < 0.8
  - abs(first_length / second_length - 1) > 0.15
  # Sharing the flow by area must not earn the marks.
  - abs(flow / (1 + (second_diameter / first_diameter)^2) / first_flow - 1) > 0.03
text: >
  A water main carrying {{ flow }} divides into two pipes that join again downstream. Pipe A is
  {{ first_length }} long and {{ first_diameter }} in diameter; pipe B is {{ second_length }} long and
  {{ second_diameter }} in diameter. Both have the same Darcy friction factor[[loss: , {{ friction }}]]. Neglect minor
  losses[[loss: , and take $g = 9.81\ \text{m/s}^2$]].
figure: fluids.internal_flow.parallel_pipes
ask:
  first_flow:
    prompt: The discharge through pipe A
    unit: L/s
    decimals: 1
    options_between: [0, flow]
    marks: 5
    slips:
      - {value: flow - first_flow, why: That is the discharge through pipe B.}
      - {value: flow / (1 + (second_diameter / first_diameter)^2), why: 'The pipes have equal head losses, not equal velocities.'}
      - {value: flow * ratio^2 / (1 + ratio^2), why: 'Head loss goes as $Q^2$, so the ratio of $D^5/L$ needs a square root.'}
      - {with: {first_length: second_length, second_length: first_length}, why: The ratio of lengths was inverted; more length means less flow.}
  loss:
    prompt: The loss of head between the two junctions
    unit: m
    marks: 3
    follows: 8 * friction * first_length * first_flow^2 / (pi^2 * g * first_diameter^5)
parts:
  - Determine the discharge through pipe A and the loss of head between the junctions.
solution: |
  The pipes join the same two junctions, so both lose the same head, $h_f = 8fLQ^2/(\pi^2gD^5)$. Hence

  $$\frac{Q_A}{Q_B} = \sqrt{\left(\frac{D_A}{D_B}\right)^5\frac{L_B}{L_A}} = \sqrt{\left(\frac{ {{ first_diameter|num }} }{ {{ second_diameter|num }} }\right)^5 \times \frac{ {{ second_length|si }} }{ {{ first_length|si }} }} = {{ ratio }}$$
  ---
  The two discharges add up to that of the main, so

  $$Q_A = Q\,\frac{Q_A/Q_B}{1 + Q_A/Q_B} = {{ flow|num }} \times \frac{ {{ ratio }} }{1 + {{ ratio }} } = {{ first_flow }}$$
  ---
  The velocity in A is $V_A = 4Q_A/(\pi D_A^2) = 4 \times {{ first_flow|si }}/(\pi \times {{ first_diameter|si }}^2) = {{ first_speed }}$, and

  $$h_f = \frac{fL_AV_A^2}{2gD_A} = \frac{ {{ friction }} \times {{ first_length|si }} \times {{ first_speed|si }}^2 }{2 \times 9.81 \times {{ first_diameter|si }} } = {{ loss }}$$
examples:
  - source: Head losses from the fluids library, made equal with scipy's root finder.
    givens: {first_diameter: 200 mm, second_diameter: 300 mm, first_length: 500 m, second_length: 800 m, flow: 200 L/s, friction: 0.02}
    answers: {first_flow: 62.922 L/s, loss: 10.223 m}
