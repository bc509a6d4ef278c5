title: Chimney height for a natural draught
exams: [ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: chimney-draught
givens:
  h: {from: 14, to: 24, step: 1, unit: mm}
  T_a: {from: 295, to: 310, step: 5, unit: K}
  T_g: {from: 520, to: 620, step: 20, unit: K}
  m: {from: 16, to: 20, step: 1}
  p: 101.3 kPa
  R: 0.287 kJ/(kg·K)
  rho_w: 1000 kg/m^3
let:
  rho_a: {formula: p / (R * T_a), unit: kg/m^3}
  rho_g: {formula: (m + 1) / m * p / (R * T_g), unit: kg/m^3}
  height: {formula: rho_w * h / (rho_a - rho_g), unit: m}
text: A chimney must give a draught of {{ h }} of water (density {{ rho_w }}). The flue gas is at a mean temperature of {{
  T_g }}, and the outside air at {{ T_a }} and {{ p }}. Each kilogram of fuel uses {{ m }} kg of air. Take $R = {{ R }}$ for
  air, and the volume of the flue gas as that of the air supplied, at the same temperature.
ask:
  rho_a:
    prompt: The density of the air
    unit: kg/m^3
    decimals: 2
    marks: 2
  rho_g:
    prompt: The density of the flue gas
    unit: kg/m^3
    decimals: 3
    marks: 2
  height:
    prompt: The height of the chimney
    unit: m
    decimals: 1
    marks: 3
    follows: rho_w * h / (rho_a - rho_g)
    slips:
      - value: rho_w * h / (rho_a - p / (R * T_g))
        why: This takes the flue gas as hot air; the fuel raises its density by the factor $(m + 1)/m$.
      - value: rho_w * h / rho_a
        why: This uses the density of the air alone; that of the hot gas must be subtracted.
      - value: rho_w * h / rho_g
        why: This uses the density of the flue gas alone; the draught depends on the difference $\rho_a - \rho_g$.
      - value: rho_w * h / (rho_a + rho_g)
        why: The two densities were added; the draught depends on their difference.
parts:
  - prompt: Calculate the densities of the air and the flue gas.
    asks: [rho_a, rho_g]
  - prompt: Determine the height of the chimney.
    asks: [height]
  - prompt: State four advantages of mechanical draught over chimney draught.
    points:
      - take: 4
        each: 0.75
        of:
          - {text: It does not depend on the weather., terms: [weather | atmospheric | climate]}
          - {text: It is easily controlled to suit the load., terms: [control | controlled | regulated]}
          - {text: The flue gas can be cooled further in an economiser and air preheater., terms: [economiser | preheater | recovered | efficiency]}
          - {text: A stronger draught gives a higher rate of combustion., terms: [rate]}
          - {text: Low-grade fuel can be burnt., terms: [low-grade | poorer]}
          - {text: A shorter chimney is enough., terms: [shorter | short | tall]}
          - {text: There is less smoke., terms: [smoke]}
    answer: >
      A fan gives a draught that does not depend on the weather and is easily controlled to suit the load. The flue gas
      need not be hot to produce the draught, so its heat can be recovered in an economiser and an air preheater, which
      raises the efficiency. The draught is also much stronger, which permits a higher rate of combustion and the use of low-grade fuel.
      There is less smoke, and a shorter chimney is enough. Any four of these are acceptable.
solution: |
  By the ideal-gas equation, the density of the outside air is

  $$\rho_a = \frac{p}{R\,T_a} = \frac{ {{ p|num }} }{ {{ R|num }} \times {{ T_a|num }} } = {{ rho_a }}$$
  ---
  With $m$ kg of air for each kilogram of fuel, $m + 1$ kg of flue gas occupies the volume of $m$ kg of air at the gas temperature $T_g$.

  $$\rho_g = \frac{m + 1}{m}\,\frac{p}{R\,T_g} = \frac{ {{ m }} + 1}{ {{ m }} } \times \frac{ {{ p|num }} }{ {{ R|num }} \times {{ T_g|num }} } = {{ rho_g }}$$
  ---
  The draught is the difference between the pressures of a column of cold air and a column of hot gas, each of the chimney height $H$. Equating it to the water column $h$ gives $\rho_wgh = (\rho_a - \rho_g)gH$, so

  $$H = \frac{\rho_w\,h}{\rho_a - \rho_g} = \frac{ {{ rho_w|num }} \times {{ h|num('m') }} }{ {{ rho_a|num }} - {{ rho_g|num }} } = {{ height }}$$
examples:
  - source: The textbook form h = 353 H [1/Tₐ − (m + 1)/(m T_g)] mm, solved for H.
    givens: {h: 22 mm, T_a: 295 K, T_g: 580 K, m: 17}
    answers: {rho_a: 1.1966 kg/m^3, rho_g: 0.64442 kg/m^3, height: 39.841 m}
