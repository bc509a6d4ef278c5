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
    - {value: power*(larger/bore)^3, why: 'That holds at the same crank speed, but the larger engine turns more slowly.'}
    - {value: power*larger/bore, why: The piston area varies as the square of the bore.}
    - {value: power*(larger/bore)^4, why: The crank speed falls as the stroke grows; it does not rise.}
    - {value: power, why: Equal pressure and piston speed give equal power per unit piston area only.}
solution: |
  The power varies as $p_mLAN$, and $LN$ is fixed by the mean piston speed. It therefore varies as the piston area: $P = {{ power|num }}({{ larger|num }}/{{ bore|num }})^2 = {{ scaled }}$.
examples:
- source: The swept volumes and crank speeds of two square engines at 10 m/s.
  givens: {power: 20 kW, bore: 70 mm, larger: 110 mm}
  answers: {scaled: 49.3878 kW}
