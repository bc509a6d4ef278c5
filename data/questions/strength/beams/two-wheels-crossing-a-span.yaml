title: Greatest moment under a moving trolley
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  span: {from: 6, to: 10, step: 0.5, unit: m}
  base: {from: 2, to: 3.2, step: 0.2, unit: m}
  wheel: {from: 20, to: 60, step: 5, unit: kN}
let:
  moment: {formula: wheel*(2*span - base)^2/(8*span), unit: kN·m}
text: A trolley moves slowly along a simply supported beam of span {{ span }}. Its two axles are {{ base }} apart, and each
  puts a load of {{ wheel }} on the beam. Neglect the weight of the beam.
ask:
  moment:
    prompt: The absolute maximum bending moment in the beam
    unit: kN·m
    decimals: 1
    tolerance: 0.5 %
    slips:
    - {value: wheel*(span - base)/2, why: That places the trolley centrally; the moment is larger with one axle nearer to mid-span.}
    - {value: wheel*span/2, why: 'That puts both axle loads at mid-span, where they cannot stand together.'}
    - {value: wheel*span/4, why: Only one axle was counted.}
    - {value: wheel*(2*span + base)^2/(8*span), why: The axle spacing was given the wrong sign in the reaction.}
    - {value: 2*moment, why: The whole weight of the trolley was put on each axle.}
solution: |
  The maximum moment occurs under an axle. Let each axle load be $P$, the span $L$ and the axle spacing $d$. With the axles at
  $x$ and $x + d$ from the left support, the left reaction is $R = P(2L - 2x - d)/L$, and the moment under the first axle is

  $$M = Rx = \frac{Px(2L - 2x - d)}{L}$$

  Setting $dM/dx = 0$ gives $2L - 4x - d = 0$, or $x = (2L - d)/4$. Then

  $$M_{\max} = \frac{P(2L - d)^2}{8L} = \frac{ {{ wheel|num }}\,(2 \times {{ span|num }} - {{ base|num }})^2}{8 \times {{ span|num }} } = {{ moment }}$$
examples:
- source: A search over trolley positions with influence lines.
  givens: {span: 6 m, base: 2 m, wheel: 20 kN}
  answers: {moment: 41.6667 kN·m}
