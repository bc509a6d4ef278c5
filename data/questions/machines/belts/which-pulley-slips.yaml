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
  grip_small: small*wrap/(1 rad)
  grip_large: large*(2*pi - wrap)/(1 rad)
text: In an open flat belt drive, the angle of wrap on the smaller pulley is {{ wrap }}. The coefficient of friction is {{ small }} on the
  smaller pulley and {{ large }} on the larger. The tight-side tension is {{ tight }}. Neglect centrifugal tension.
ask:
  pull:
    prompt: The maximum difference between the tight-side and slack-side tensions without slip
    unit: N
    decimals: 0
    options_between: [0 N, tight]
    slips:
    - {value: tight/ratio, why: 'That is the slack-side tension; it must be subtracted from the tight-side tension.'}
    - {value: tight*(1 - exp(-small*wrap)), why: 'This uses the smaller pulley; here the larger pulley has the lower $\mu\theta$ and slips first.'}
    - {value: tight*(1 - exp(-large*wrap)), why: 'This uses the friction of the larger pulley with the wrap of the smaller; the larger pulley''s wrap is $2\pi - \theta$.'}
    - {value: tight*(1 - exp(-small*(2*pi - wrap))), why: 'This uses the friction of the smaller pulley with the wrap of the larger.'}
    - {value: tight*(ratio - 1), why: The given tension was taken as that of the slack side.}
    - {value: tight*(ratio - 1)/(ratio + 1), why: The given tension was taken as the sum of the two.}
solution: |
  The belt slips first on the pulley with the lower value of $\mu\theta$. The angle of wrap on the smaller pulley is ${{ wrap }} = {{ wrap|to('rad') }}$, and the two angles of an open drive add up to $2\pi$.

  $$\text{Smaller pulley: } \mu\theta = {{ small }} \times {{ wrap|si }} = {{ grip_small }}$$

  $$\text{Larger pulley: } \mu\theta = {{ large }} \times (2\pi - {{ wrap|si }}) = {{ grip_large }}$$

  The larger pulley governs, so $T_1/T_2 = e^{ {{ grip_large }} } = {{ ratio }}$ and

  $$T_1 - T_2 = T_1\left(1 - \frac{T_2}{T_1}\right) = {{ tight|num }}\left(1 - \frac{1}{ {{ ratio }} }\right) = {{ pull }}$$
examples:
- source: Stepwise growth of tension round both pulleys.
  givens: {wrap: 150 degree, small: 0.36, large: 0.18, tight: 1000 N}
  answers: {pull: 483.011 N}
