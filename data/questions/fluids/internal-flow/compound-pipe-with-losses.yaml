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
  Two tanks whose levels differ by {{ head }} are joined by {{ first }} of {{ narrow }} pipe, followed by {{ second }}
  of {{ wide }} pipe. The entrance is sharp (loss coefficient 0.5), the enlargement is sudden, and the exit is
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
  - prompt: Determine the discharge, allowing for all losses.
    asks: [total, speed, flow]
  - prompt: Calculate the rise of the hydraulic grade line at the enlargement.
    asks: [step]
  - prompt: What discharge would be predicted from pipe friction alone?
    asks: [rough]
solution: |
  By continuity, $V_2/V_1 = ({{ narrow|num }}/{{ wide|num }})^2 = {{ ratio }}$. In units of $V_1^2/2g$, the entrance and
  the first pipe lose $0.5 + {{ friction }} \times {{ first|si }}/{{ narrow|si }} = {{ upstream }}$. Adding the
  enlargement, the second pipe and the exit gives

  $${{ upstream }} + (1 - {{ ratio }})^2 + \left(\frac{ {{ friction }} \times {{ second|si }} }{ {{ wide|si }} } + 1\right) \times {{ ratio }}^2 = {{ total }}$$
  ---
  The losses use up the whole head, so $V_1 = \sqrt{2 \times 9.81 \times {{ head|si }}/{{ total }} } = {{ speed }}$.
  ---
  The discharge is ${{ speed|si }} \times \pi \times {{ narrow|si }}^2/4\ \mathrm{m^3/s} = {{ flow }}$.
  ---
  At the enlargement, the fall in velocity head less the loss is
  $V_2(V_1 - V_2)/g = {{ speed|si }}^2 \times {{ ratio }}\,(1 - {{ ratio }})/9.81 = {{ step }}$.
  ---
  With friction alone,

  $$Q = \frac{\pi \times {{ narrow|si }}^2}{4}\sqrt{\frac{2 \times 9.81 \times {{ head|si }} }{ {{ friction }}\,({{ first|si }}/{{ narrow|si }} + {{ ratio }}^2 \times {{ second|si }}/{{ wide|si }})}}\ \mathrm{m^3/s} = {{ rough }}$$
examples:
  - source: Each loss written from the discharge, with the fluids library's sudden enlargement, and solved by brentq.
    givens: {head: 5 m, first: 25 m, second: 25 m, narrow: 150 mm, wide: 250 mm, friction: 0.024}
    answers: {total: 5.35024, speed: 4.28201 m/s, flow: 75.6694 L/s, step: 0.430635 m, rough: 84.2977 L/s}
