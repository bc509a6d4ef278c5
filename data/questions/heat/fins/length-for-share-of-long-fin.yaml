title: Length of a fin for most of its possible heat
exams: [gate, ese]
difficulty: medium
level: multi-step
family: pin-fin
givens:
  diameter: {from: 4, to: 12, step: 1, unit: mm}
  conductivity: {of: [50, 110, 200, 390], unit: W/(m·K)}
  film: {from: 20, to: 80, step: 10, unit: W/(m^2·K)}
  share: {of: [80, 85, 90, 95], unit: '%'}
let:
  fin: {formula: sqrt(4 * film / (conductivity * diameter)), unit: 1/m}
  product: ln((1 + share) / (1 - share)) / 2
  length: {formula: product / fin, unit: mm}
text: |
  A pin fin of diameter {{ diameter }} ($k = {{ conductivity }}$) has an insulated tip and a surface coefficient of
  {{ film }}. It is to lose {{ share }} of the heat that an infinitely long fin of the same section would lose.
ask:
  length:
    prompt: The length needed
    unit: mm
    decimals: 1
    slips:
      - value: -ln(1 - share) / fin
        why: 'This takes the fraction as $1 - e^{-mL}$, the loss from part of an infinite fin; with an insulated tip it is $\tanh mL$.'
      - value: share / fin
        why: The fraction is $\tanh mL$, not $mL$.
      - value: length * 2
        why: For a round pin $P/A = 4/D$, not $1/D$.
      - value: length / sqrt(2)
        why: This takes $P/A$ as $4/R$; for a round pin it is $4/D$.
      - value: length * sqrt(2)
        why: For a round pin $P/A = 4/D$; the ratio $2/t$ belongs to a thin plate fin.
      - value: length / ln(10)
        why: The inverse of $\tanh$ takes the natural logarithm, not that to base 10.
solution: |
  For a round pin the ratio of perimeter to section is $P/A = 4/D$, so the fin parameter is

  $$m = \sqrt{\frac{hP}{kA} } = \sqrt{\frac{4h}{kD} } = \sqrt{\frac{4 \times {{ film|si }} }{ {{ conductivity|si }} \times {{ diameter|si }} } } = {{ fin }}$$
  ---
  An infinitely long fin loses $\sqrt{hPkA}\,\theta_0$, and one with an insulated tip loses $\sqrt{hPkA}\,\theta_0\tanh mL$.
  So $\tanh mL = {{ share|si }}$, and $mL = \tanh^{-1} {{ share|si }} = {{ product }}$.
  ---
  Hence $L = {{ product }}/{{ fin|si }}\ \mathrm{m} = {{ length }}$.
examples:
  - source: The fin equation integrated from the tip by solve_ivp, and the length by brentq.
    givens: {diameter: 5 mm, conductivity: 50 W/(m·K), film: 80 W/(m^2·K), share: 90 %}
    answers: {length: 41.1498 mm}
