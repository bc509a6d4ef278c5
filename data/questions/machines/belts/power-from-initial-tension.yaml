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
  slack: {formula: 2*initial/(ratio + 1), unit: N}
  tight: {formula: 2*initial - slack, unit: N}
text: A flat belt is fitted with an initial tension of {{ initial }} and runs at {{ speed }}. The angle of wrap on the smaller
  pulley is {{ wrap }} and the coefficient of friction is {{ friction }}. The belt is linearly elastic and the centres are
  fixed. Neglect centrifugal tension.
ask:
  power:
    prompt: The maximum power that can be transmitted
    unit: kW
    decimals: 2
    slips:
    - {value: power/2, why: 'This takes $T_1 + T_2 = T_0$; the two tensions add up to twice the initial tension.'}
    - {value: initial*(1 - 1/ratio)*speed, why: The initial tension was taken as the tight-side tension.}
    - {value: initial*(ratio - 1)*speed, why: The initial tension was taken as the slack-side tension.}
    - {value: 2*initial*ratio/(ratio + 1)*speed, why: The slack-side tension was not subtracted.}
    - {value: 2*initial*speed, why: 'The power depends on the difference of the tensions, not their sum.'}
solution: |
  At maximum power the belt is about to slip. With $\theta = {{ wrap }} = {{ wrap|to('rad') }}$,

  $$\frac{T_1}{T_2} = e^{\mu\theta} = e^{ {{ friction }} \times {{ wrap|si }} } = {{ ratio }}$$

  The length of the belt is fixed, so the tight side gains as much tension as the slack side loses, and $T_1 + T_2 = 2T_0$. Hence

  $$T_2 = \frac{2T_0}{e^{\mu\theta} + 1} = \frac{2 \times {{ initial|num }} }{ {{ ratio }} + 1} = {{ slack }}, \qquad T_1 = 2 \times {{ initial|num }} - {{ slack|num }} = {{ tight }}$$

  $$P = (T_1 - T_2)v = ({{ tight|num }} - {{ slack|num }}) \times {{ speed|num }}\ \text{W} = {{ power }}$$
examples:
- source: Stepwise growth of tension round the arc, and bisection.
  givens: {initial: 800 N, friction: 0.25, wrap: 150 degree, speed: 6 m/s}
  answers: {power: 3.03405 kW}
