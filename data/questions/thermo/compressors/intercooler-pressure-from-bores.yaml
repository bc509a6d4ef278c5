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
    - {value: sqrt(intake*delivery), why: 'That pressure gives the least work, but the cylinders must be sized for it.'}
    - {value: intake*large/small, why: The swept volume varies as the square of the bore.}
    - {value: intake*(large/small)^2.8, why: 'The air is cooled between the stages, so the two intake states are not on an
        adiabatic.'}
    - {value: (intake + delivery)/2, why: The stages do not share the pressure rise equally.}
    - {value: middle - intake, why: That is the rise of pressure in the first stage.}
solution: |
  Both cylinders take in the same mass in each cycle, at the same temperature, so $p_1V_1 = p_2V_2$ whatever the delivery pressure. Hence $p_2 = {{ intake|num }}({{ large|num }}/{{ small|num }})^2 = {{ middle }}$.
examples:
- source: Bisection on the masses taken in by the two cylinders at 300 K.
  givens: {large: 240 mm, small: 130 mm, intake: 95 kPa, delivery: 1600 kPa}
  answers: {middle: 323.787 kPa}
spare: [delivery]
