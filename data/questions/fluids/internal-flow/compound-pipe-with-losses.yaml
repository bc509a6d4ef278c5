title: Two pipes in series, with every loss
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  head: {from: 3, to: 8, step: 1, unit: m}
  first: {from: 10, to: 25, step: 5, unit: m}
  second: {from: 15, to: 45, step: 10, unit: m}
  narrow: {of: [100, 125, 150], unit: mm}
  wide: {of: [200, 250], unit: mm}
  friction: {of: [0.02, 0.024, 0.028]}
let:
  ratio: (narrow / wide)^2
  upstream: 0.5 + friction * first / narrow
  total: upstream + (1 - ratio)^2 + (friction * second / wide + 1) * ratio^2
  speed: {formula: sqrt(2 * g * head / total), unit: m/s}
  flow: {formula: speed * pi * narrow^2 / 4, unit: L/s}
  step: {formula: speed^2 * ratio * (1 - ratio) / g, unit: m}
  rough: {formula: pi * narrow^2 / 4 * sqrt(2 * g * head / (friction * (first / narrow + second / wide * ratio^2))), unit: L/s}
forms: [long]
text: |
  Two tanks whose levels differ by {{ head }} are joined by a pipe {{ first }} long and {{ narrow }} in diameter,
  followed by one {{ second }} long and {{ wide }} in diameter. The entrance is sharp (loss coefficient 0.5), the enlargement is sudden, and the exit is
  submerged. The Darcy friction factor is {{ friction }}, and $g = 9.81\ \mathrm{m/s^2}$.
ask:
  total:
    prompt: The total loss, in velocity heads of the first pipe
    decimals: 2
    marks: 5
  speed:
    prompt: The velocity in the first pipe
    unit: m/s
    decimals: 2
    marks: 2
    follows: sqrt(2 * g * head / total)
  flow:
    prompt: The discharge
    unit: L/s
    decimals: 1
    marks: 2
    follows: speed * pi * narrow^2 / 4
  step:
    prompt: The rise of the hydraulic grade line at the enlargement
    unit: m
    decimals: 3
    marks: 4
    slips:
      - value: speed^2 * (1 - ratio^2) / (2 * g)
        why: That leaves out the loss at the enlargement.
      - value: speed^2 * (1 - ratio)^2 / (2 * g)
        why: That is the fall of the energy line.
      - value: step / 2
        why: The rise is $V_2(V_1 - V_2)/g$, with no factor of a half.
    follows: speed^2 * ((narrow / wide)^2) * (1 - ((narrow / wide)^2)) / g
  rough:
    prompt: The discharge if minor losses are neglected
    unit: L/s
    decimals: 1
    marks: 3
parts:
  - prompt: Derive an expression for the loss of head at a sudden enlargement.
    points:
      - each: 2
        of:
          - text: The momentum equation gives $p_2 - p_1 = \rho V_2(V_1 - V_2)$.
            terms: [momentum, annular | annulus | shoulder | eddies]
          - text: With Bernoulli's equation, the loss is $(V_1 - V_2)^2/2g$.
            terms: [bernoulli | energy equation, difference | borda]
    answer: |
      Let 1 be the section at the enlargement and 2 a section downstream where the flow again fills the pipe. The pressure of the
      eddies on the annular face is found by experiment to be $p_1$, so $p_1$ acts on the whole area $A_2$. Neglecting wall friction, the momentum equation is

      $$(p_1 - p_2)A_2 = \rho A_2V_2(V_2 - V_1)$$

      For a horizontal pipe, Bernoulli's equation with a loss $h_e$ gives

      $$h_e = \frac{p_1 - p_2}{\rho g} + \frac{V_1^2 - V_2^2}{2g} = \frac{2V_2(V_2 - V_1) + V_1^2 - V_2^2}{2g}$$

      So the loss is the velocity head of the difference of the velocities:

      $$h_e = \frac{(V_1 - V_2)^2}{2g}$$
  - prompt: Express the sum of all the losses in terms of the velocity head in the first pipe, and determine the discharge.
    asks: [total, speed, flow]
  - prompt: Calculate the rise of the hydraulic grade line at the enlargement.
    asks: [step]
  - prompt: What would the discharge be if the minor losses were neglected?
    asks: [rough]
solution: |
  The difference of level $H$ equals the sum of the losses at the entrance, in the first pipe, at the enlargement, in the second pipe and at the exit:

  $$H = \left(0.5 + \frac{fL_1}{D_1}\right)\frac{V_1^2}{2g} + \frac{(V_1 - V_2)^2}{2g} + \left(\frac{fL_2}{D_2} + 1\right)\frac{V_2^2}{2g}$$

  By continuity, $r = V_2/V_1 = (D_1/D_2)^2 = ({{ narrow|num }}/{{ wide|num }})^2 = {{ ratio }}$. The first bracket is
  $0.5 + {{ friction }} \times {{ first|si }}/{{ narrow|si }} = {{ upstream }}$. Putting $V_2 = rV_1$ gives $H = KV_1^2/2g$, where

  $$K = {{ upstream }} + (1 - {{ ratio }})^2 + \left(\frac{ {{ friction }} \times {{ second|si }} }{ {{ wide|si }} } + 1\right) \times {{ ratio }}^2 = {{ total }}$$
  ---
  So $V_1 = \sqrt{2gH/K} = \sqrt{2 \times 9.81 \times {{ head|si }}/{{ total }} } = {{ speed }}$.
  ---
  The discharge is $Q = V_1\pi D_1^2/4 = {{ speed|si }} \times \pi \times {{ narrow|si }}^2/4\ \mathrm{m^3/s} = {{ flow }}$.
  ---
  The hydraulic grade line rises by the gain in pressure head, which the momentum equation above gives as

  $$\frac{p_2 - p_1}{\rho g} = \frac{V_2(V_1 - V_2)}{g} = \frac{V_1^2\,r(1 - r)}{g} = \frac{ {{ speed|si }}^2 \times {{ ratio }}\,(1 - {{ ratio }})}{9.81} = {{ step }}$$
  ---
  With friction alone, $H = f(L_1/D_1 + r^2L_2/D_2)\,V_1^2/2g$. Solving for $V_1$ and multiplying by the area of the first pipe,

  $$Q = \frac{\pi \times {{ narrow|si }}^2}{4}\sqrt{\frac{2 \times 9.81 \times {{ head|si }} }{ {{ friction }}\,({{ first|si }}/{{ narrow|si }} + {{ ratio }}^2 \times {{ second|si }}/{{ wide|si }})}}\ \mathrm{m^3/s} = {{ rough }}$$
examples:
  - source: Each loss written from the discharge, with the fluids library's sudden enlargement, and solved by brentq.
    givens: {head: 5 m, first: 25 m, second: 25 m, narrow: 150 mm, wide: 250 mm, friction: 0.024}
    answers: {total: 5.35024, speed: 4.28201 m/s, flow: 75.6694 L/s, step: 0.430635 m, rough: 84.2977 L/s}
