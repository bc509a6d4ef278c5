title: Tension ratio with pulleys of different surfaces
exams: [gate, ese]
difficulty: medium
family: flat-belt-power
level: insight
givens:
  wrap: {from: 150, to: 165, step: 5, unit: degree}
  small: {from: 0.36, to: 0.45, step: 0.01}
  large: {from: 0.18, to: 0.24, step: 0.01}
  tight: {from: 1000, to: 2000, step: 200, unit: N}
let:
  ratio: exp(min(small*wrap, large*(2*pi - wrap)))
  pull: {formula: tight*(1 - 1/ratio), unit: N}
text: An open flat belt wraps {{ wrap }} of the smaller of two pulleys. The coefficient of friction is {{ small }} on the
  smaller pulley and {{ large }} on the larger. The tight-side tension is {{ tight }}. Neglect centrifugal tension.
ask:
  pull:
    prompt: The greatest difference of tensions that the drive can sustain
    unit: N
    decimals: 0
    slips:
    - {value: tight*(1 - exp(-small*wrap)), why: The belt slips first on the larger pulley here.}
    - {value: tight*(1 - exp(-large*wrap)), why: The larger pulley has the larger angle of wrap.}
    - {value: tight*(1 - exp(-small*(2*pi - wrap))), why: The friction of one pulley was used with the wrap of the other.}
    - {value: tight*(ratio - 1), why: The given tension was taken as that of the slack side.}
    - {value: tight*(ratio - 1)/(ratio + 1), why: The given tension was taken as the sum of the two.}
solution: |
  Slip starts where $\mu\theta$ is least. The smaller pulley has $\mu\theta = {{ small }} \times {{ wrap|si }}$, with the angle in radians. The larger has $\mu\theta = {{ large }}(2\pi - {{ wrap|si }})$, which is less, so it governs and $T_1/T_2 = e^{\mu\theta} = {{ ratio }}$. Then $T_1 - T_2 = {{ tight|num }}(1 - 1/{{ ratio }}) = {{ pull }}$.
examples:
- source: Stepwise growth of tension round both pulleys.
  givens: {wrap: 150 degree, small: 0.36, large: 0.18, tight: 1000 N}
  answers: {pull: 483.011 N}
