title: Uniform flow in a rectangular canal
exams: [ese, ssc, rpsc]
difficulty: easy
level: direct
givens:
  width: {of: [2.5, 3, 4, 5, 6], unit: m}
  depth: {of: [0.8, 1, 1.2, 1.5, 1.8], unit: m}
  run: {of: [800, 1000, 1600, 2000, 2500]}
  roughness: {of: [0.012, 0.013, 0.015, 0.016]}
solver: fluids.open_channels.manning_flow
text: >
  A lined canal of rectangular section is {{ width }} wide, and its bed slope is 1 in {{ run }}. Water flows
  uniformly in it at a depth of {{ depth }}. Manning's $n$ is {{ roughness }} in SI units.
ask:
  radius:
    prompt: The hydraulic radius
    unit: m
    decimals: 3
    options_between: [0, depth]
    marks: 1
  flow:
    prompt: The discharge
    unit: m^3/s
    decimals: 2
    marks: 3
    follows: width * depth * (radius / 1 m)^(2 / 3) / (roughness * sqrt(run)) * 1 m/s
    slips:
      - {value: flow * (depth / radius)^(2 / 3), why: The hydraulic radius equals the depth only in a very wide channel.}
      - {value: flow * (area / (2 * width + 2 * depth) / radius)^(2 / 3), why: The free surface is no part of the wetted perimeter.}
      - {value: flow * 4^(2 / 3), why: 'The formula takes the hydraulic radius $A/P$, not the hydraulic diameter $4A/P$.'}
      - {value: flow / area * 1 m^2, why: That is the mean velocity; it must be multiplied by the area.}
parts:
  - Calculate the hydraulic radius and the discharge of the canal.
solution: |
  The area of flow is $A = by = {{ width|si }} \times {{ depth|si }} = {{ area }}$, and the water wets the bed and both sides. So the hydraulic radius is

  $$R = \frac{A}{b + 2y} = \frac{ {{ area|si }} }{ {{ width|si }} + 2 \times {{ depth|si }} } = {{ radius }}$$
  ---
  In uniform flow the slope $S$ of the energy line is that of the bed. By Manning's formula,

  $$Q = \frac{A}{n}R^{2/3}S^{1/2} = \frac{ {{ area|si }} }{ {{ roughness }} } \times {{ radius|si }}^{2/3} \times \frac{1}{\sqrt{ {{ run }} }} = {{ flow }}$$
examples:
  - source: V_Manning of the fluids library, times the area.
    givens: {width: 4 m, depth: 1 m, run: 1000, roughness: 0.015}
    answers: {flow: 6.4354 m^3/s}
  - source: The area and the wetted perimeter from the coordinates of the corners, with numpy.
    givens: {width: 4 m, depth: 1 m, run: 1000, roughness: 0.015}
    answers: {radius: 0.66667 m}
