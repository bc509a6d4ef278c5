title: Radiation between concentric cylinders
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  inner: {from: 50, to: 100, step: 10, unit: mm}
  outer: {from: 150, to: 250, step: 25, unit: mm}
  hot: {from: 500, to: 800, step: 50, unit: K}
  cold: {from: 300, to: 400, step: 50, unit: K}
  first: {from: 0.5, to: 0.8, step: 0.1}
  second: {from: 0.1, to: 0.4, step: 0.1}
let:
  divisor: 1 / first + inner / outer * (1 / second - 1)
  black: {formula: 0.0000000567 W/(m^2·K^4) * pi * inner * (hot^4 - cold^4), unit: W/m}
  heat: {formula: black / divisor, unit: W/m}
text: |
  A long tube of diameter {{ inner }}, at {{ hot }}, lies on the axis of a tube of diameter {{ outer }}, at {{ cold }}.
  The facing surfaces are diffuse and grey, with emissivities of {{ first }} (inner) and {{ second }} (outer). The gap
  is evacuated, and $\sigma = 5.67 \times 10^{-8}\ \mathrm{W/(m^2 \cdot K^4)}$.
ask:
  heat:
    prompt: The net rate of radiation heat transfer per unit length
    unit: W/m
    decimals: 0
    slips:
      - value: heat * outer / inner
        why: This uses the area of the outer tube; the formula is based on the inner area.
      - value: black
        why: This is the exchange between black surfaces; the emissivities are left out.
      - value: heat / 2
        why: 'The area of the inner tube per unit length is $\pi D_1$, not $\pi D_1/2$.'
      - value: black / (1 / first + 1 / second - 1)
        why: That holds for parallel plates, whose areas are equal.
      - value: black * first
        why: That holds when the enclosure is black or very large.
      - value: black / (1 / first + (inner / outer)^2 * (1 / second - 1))
        why: The areas of cylinders vary as the diameter, not as its square.
      - with: {first: second, second: first}
        why: The emissivities are interchanged; the ratio of the diameters multiplies the term of the outer tube.
solution: |
  All the radiation that leaves the inner tube (1) reaches the outer one (2), so $F_{12} = 1$. The two surface resistances
  $(1 - \varepsilon)/(\varepsilon A)$ and the space resistance $1/A_1$ are in series, which gives, per unit length,

  $$q' = \frac{\sigma\pi D_1(T_1^4 - T_2^4)}{1/\varepsilon_1 + (D_1/D_2)(1/\varepsilon_2 - 1)}$$

  The numerator is $5.67 \times 10^{-8} \times \pi \times {{ inner|si }}\,({{ hot|si }}^4 - {{ cold|si }}^4) = {{ black }}$.
  ---
  The denominator is

  $$\frac{1}{ {{ first }} } + \frac{ {{ inner|num }} }{ {{ outer|num }} }\left(\frac{1}{ {{ second }} } - 1\right) = {{ divisor }}$$
  ---
  Hence $q' = {{ black|si }}/{{ divisor }} = {{ heat }}$.
examples:
  - source: The two radiosity equations solved by numpy.
    givens: {inner: 80 mm, outer: 150 mm, hot: 750 K, cold: 400 K, first: 0.8, second: 0.1}
    answers: {heat: 684.97 W/m}
