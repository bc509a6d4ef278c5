title: Power of a belt from its initial tension
exams: [gate, ese]
difficulty: medium
family: flat-belt-power
level: multi-step
givens:
  initial: {from: 800, to: 1600, step: 100, unit: N}
  friction: {from: 0.25, to: 0.35, step: 0.05}
  wrap: {from: 150, to: 170, step: 5, unit: degree}
  speed: {from: 6, to: 12, step: 1, unit: m/s}
let:
  ratio: exp(friction*wrap)
  power: {formula: 2*initial*(ratio - 1)/(ratio + 1)*speed, unit: kW}
text: A flat belt is fitted with an initial tension of {{ initial }} and runs at {{ speed }}. The angle of wrap on the smaller
  pulley is {{ wrap }} and the coefficient of friction is {{ friction }}. The belt is linearly elastic and the centres are
  fixed. Neglect centrifugal tension.
ask:
  power:
    prompt: The greatest power that can be transmitted
    unit: kW
    decimals: 2
    slips:
    - {value: power/2, why: The two tensions add up to twice the initial tension.}
    - {value: initial*(1 - 1/ratio)*speed, why: The initial tension was taken as the tight-side tension.}
    - {value: initial*(ratio - 1)*speed, why: The initial tension was taken as the slack-side tension.}
    - {value: 2*initial*ratio/(ratio + 1)*speed, why: The slack-side tension was not subtracted.}
    - {value: 2*initial*speed, why: 'The power depends on the difference of the tensions, not their sum.'}
solution: |
  The length of the belt is fixed, so $T_1 + T_2 = 2T_0$. At slip, $T_1/T_2 = e^{\mu\theta} = {{ ratio }}$. Hence $P = (T_1 - T_2)v = 2 \times {{ initial|num }} \times \frac{ {{ ratio }} - 1}{ {{ ratio }} + 1} \times {{ speed|num }} = {{ power }}$.
examples:
- source: Stepwise growth of tension round the arc, and bisection.
  givens: {initial: 800 N, friction: 0.25, wrap: 150 degree, speed: 6 m/s}
  answers: {power: 3.03405 kW}
