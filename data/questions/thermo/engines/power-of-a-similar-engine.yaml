title: Power of a geometrically similar engine
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  power: {from: 20, to: 60, step: 5, unit: kW}
  bore: {from: 70, to: 90, step: 5, unit: mm}
  larger: {from: 110, to: 160, step: 10, unit: mm}
let:
  scaled: {formula: power*(larger/bore)^2, unit: kW}
text: An engine of bore {{ bore }} develops {{ power }}. A geometrically similar engine of bore {{ larger }} has the same
  number of cylinders and works on the same cycle, with the same brake mean effective pressure and mean piston speed.
ask:
  scaled:
    prompt: The brake power of the larger engine
    unit: kW
    decimals: 1
    slips:
    - {value: power*(larger/bore)^3, why: 'This scales the power with the swept volume, which holds at the same rotational speed; the larger engine runs more slowly.'}
    - {value: power*larger/bore, why: This scales the power with the bore; the piston area varies as the square of the bore.}
    - {value: power*(larger/bore)^4, why: This takes the rotational speed as rising with the size; at the same mean piston speed it falls.}
    - {value: power, why: Equal pressure and piston speed give equal power per unit piston area only.}
solution: |
  The brake power is proportional to $p_mLAN$, where $p_m$ is the brake mean effective pressure, $L$ the stroke, $A$ the piston area and $N$ the rotational speed. Both $p_m$ and the mean piston speed $2LN$ are the same in the two engines, so the power varies only as $A$, that is, as the square of the bore $D$:

  $$P_2 = P_1\left(\frac{D_2}{D_1}\right)^2 = {{ power|num }} \times \left(\frac{ {{ larger|num }} }{ {{ bore|num }} }\right)^2 = {{ scaled }}$$
examples:
- source: The swept volumes and crank speeds of two square engines at 10 m/s.
  givens: {power: 20 kW, bore: 70 mm, larger: 110 mm}
  answers: {scaled: 49.3878 kW}
