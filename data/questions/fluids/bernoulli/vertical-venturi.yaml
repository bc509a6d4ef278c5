title: Venturi meter in a vertical pipe
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: venturi
givens:
  inlet: {of: [200, 250, 300], unit: mm}
  throat: {of: [100, 125], unit: mm}
  rise: {from: 0.3, to: 0.6, step: 0.1, unit: m}
  reading: {from: 150, to: 300, step: 25, unit: mm}
  gravity: {of: [0.8, 0.85, 0.9]}
  coefficient: {of: [0.96, 0.97], exact: true}
let:
  head: {formula: reading * (13.6 / gravity - 1), unit: m}
  flow: {formula: coefficient * pi * throat^2 / 4 * sqrt(2 * g * head / (1 - (throat / inlet)^4)), unit: L/s}
  difference: {formula: gravity * 1000 kg/m^3 * g * (head + rise), unit: kPa}
  loss: {formula: (1 - coefficient^2) * head, unit: m}
forms: [long]
text: |
  Oil of specific gravity {{ gravity }} flows upwards through a vertical venturi meter of diameters {{ inlet }} and
  {{ throat }}, whose throat is {{ rise }} above its inlet. Its coefficient of discharge is {{ coefficient }}. A mercury
  manometer (specific gravity 13.6), with oil above the mercury, reads {{ reading }}. Take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  head:
    prompt: The fall in piezometric head
    unit: m
    decimals: 2
    marks: 1
  flow:
    prompt: The discharge
    unit: L/s
    decimals: 1
    marks: 2
    follows: coefficient * pi * throat^2 / 4 * sqrt(2 * g * head / (1 - (throat / inlet)^4))
  difference:
    prompt: The difference in pressure between inlet and throat
    unit: kPa
    decimals: 1
    marks: 2
    slips:
      - with: {rise: 0 m}
        why: The manometer shows the piezometric difference; the rise adds to the fall in pressure.
      - with: {rise: -rise}
        why: The throat is above the inlet, so its pressure is lower still.
      - value: difference / gravity
        why: The heads are in metres of oil, not of water.
    follows: gravity * 1000 kg/m^3 * g * (head + rise)
  loss:
    prompt: The head lost between inlet and throat
    unit: m
    decimals: 3
    marks: 2
    follows: (1 - coefficient^2) * head
parts:
  - prompt: Derive an expression for the discharge in terms of the manometer reading, and show that it does not depend on the inclination of the meter.
    points:
      - each: 2.5
        of:
          - text: Bernoulli's equation and continuity give the ideal discharge.
            terms: [bernoulli, continuity, 2gh | 2 g h]
          - text: The manometer reads the piezometric head, so the elevation cancels.
            terms: [piezometric, cancels | independent | does not depend]
    answer: |
      Let 1 be the inlet, of diameter $D$, and 2 the throat, of diameter $d$. Without losses, Bernoulli's equation gives

      $$\frac{V_2^2 - V_1^2}{2g} = \left(\frac{p_1}{\rho g} + z_1\right) - \left(\frac{p_2}{\rho g} + z_2\right) = h$$

      where $h$ is the fall in piezometric head. Continuity gives $V_1 = V_2(d/D)^2$, so $V_2^2[1 - (d/D)^4] = 2gh$.
      Multiplying $V_2$ by the throat area, and by $C_d$ to allow for losses,

      $$Q = C_d\frac{\pi d^2}{4}\sqrt{\frac{2gh}{1 - (d/D)^4}}$$

      Measure $z$ from the lower mercury surface, and let $x$ be the reading. The pressures in the two limbs are equal at that level:

      $$p_1 + \rho gz_1 = p_2 + \rho g(z_2 - x) + \rho_mgx$$

      Dividing by $\rho g$ gives $h = x(S_m/S - 1)$, where $S_m$ and $S$ are the specific gravities of mercury and oil. Neither
      $z_1$ nor $z_2$ remains, so the discharge for a given reading does not depend on the inclination.
  - prompt: Calculate the discharge.
    asks: [head, flow]
  - prompt: Determine the difference in pressure, and the head lost, between the inlet and the throat.
    asks: [difference, loss]
solution: |
  The fall in piezometric head is $h = x(S_m/S - 1) = {{ reading|si }}\,(13.6/{{ gravity }} - 1) = {{ head }}$ of oil.
  ---
  Substituting in the expression for the discharge,

  $$Q = {{ coefficient }} \times \frac{\pi \times {{ throat|si }}^2}{4}\sqrt{\frac{2 \times 9.81 \times {{ head|si }} }{1 - ({{ throat|num }}/{{ inlet|num }})^4}}\ \mathrm{m^3/s} = {{ flow }}$$
  ---
  By the definition of $h$, the fall in pressure head is $h$ plus the rise from inlet to throat:

  $$p_1 - p_2 = \rho g\,(h + z_2 - z_1) = {{ gravity }} \times 1000 \times 9.81\,({{ head|si }} + {{ rise|si }})\ \mathrm{Pa} = {{ difference }}$$
  ---
  The actual velocities are $C_d$ times the ideal ones, so only $C_d^2h$ becomes velocity head. The rest is lost:

  $$h_L = (1 - C_d^2)h = (1 - {{ coefficient }}^2) \times {{ head|si }} = {{ loss }}$$
examples:
  - source: Pressures traced round the manometer, the fluids library's meter equation, and the energy equation for the loss.
    givens: {inlet: 300 mm, throat: 100 mm, rise: 0.5 m, reading: 250 mm, gravity: 0.85, coefficient: 0.96}
    answers: {head: 3.75 m, flow: 65.0764 L/s, difference: 35.4386 kPa, loss: 0.294 m}
