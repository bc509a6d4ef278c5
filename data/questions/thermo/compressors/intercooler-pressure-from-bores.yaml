title: Intercooler pressure fixed by the cylinder sizes
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  large: {from: 240, to: 320, step: 10, unit: mm}
  small: {from: 130, to: 170, step: 10, unit: mm}
  intake: {from: 95, to: 105, step: 5, unit: kPa}
  delivery: {from: 1600, to: 2400, step: 200, unit: kPa}
let:
  middle: {formula: intake*(large/small)^2, unit: kPa}
text: A two-stage, single-acting air compressor has bores of {{ large }} and {{ small }}, with the same stroke and speed.
  It takes in air at {{ intake }} and delivers it at {{ delivery }}, both absolute. The intercooler returns the air to the
  intake temperature. Neglect clearance and pressure losses.
ask:
  middle:
    prompt: The steady absolute pressure in the intercooler
    unit: kPa
    decimals: 0
    slips:
    - {value: sqrt(intake*delivery), why: 'That is $\sqrt{p_1p_3}$, the pressure for minimum work, which is obtained only if the cylinders are sized for it.'}
    - {value: intake*large/small, why: This uses the ratio of the bores. The swept volume varies as the square of the bore.}
    - {value: intake*(large/small)^2.8, why: 'This uses $pV^{1.4} = \text{constant}$ between the two suction states, but intercooling brings them to the same temperature.'}
    - {value: (intake + delivery)/2, why: That is the mean of the suction and delivery pressures; the intercooler pressure is fixed by the cylinder volumes.}
    - {value: middle - intake, why: That is the rise of pressure in the first stage; the suction pressure must be added.}
solution: |
  In steady running, both cylinders take in the same mass of air in each cycle. Their suction temperatures are equal, so the gas law gives $p_1V_1 = p_2V_2$, where $V_1$ and $V_2$ are the swept volumes; the delivery pressure does not matter. With equal strokes, the volumes are in the ratio of the squares of the bores:

  $$p_2 = p_1\left(\frac{D_1}{D_2}\right)^2 = {{ intake|num }} \times \left(\frac{ {{ large|num }} }{ {{ small|num }} }\right)^2 = {{ middle }}$$
examples:
- source: Bisection on the masses taken in by the two cylinders at 300 K.
  givens: {large: 240 mm, small: 130 mm, intake: 95 kPa, delivery: 1600 kPa}
  answers: {middle: 323.787 kPa}
spare: [delivery]
