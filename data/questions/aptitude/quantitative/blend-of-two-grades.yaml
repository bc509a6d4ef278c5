title: Mixing two grades to reach a given price
exams: [gate]
difficulty: easy
level: direct
givens:
  low: {from: 180, to: 300, step: 20, exact: true}
  below: {from: 20, to: 60, step: 10, exact: true}
  above: {from: 10, to: 70, step: 10, exact: true}
  part: {from: 2, to: 6, step: 1, exact: true}
unprinted: [above, below, part]
let:
  target: low + below
  high: target + above
  cheap: part * above / 10
  dear: cheap * below / above
require:
  - below != above
text: |
  A grocer has {{ cheap }} kg of tea worth ₹{{ low }} per kg. She mixes it with tea worth ₹{{ high }} per kg to
  make a blend worth ₹{{ target }} per kg.
ask:
  dear:
    prompt: The mass (in kg) of the dearer tea that she adds
    tolerance: exact
    options_between: ['0', 12 * dear]
    slips:
      - value: cheap * above / below
        why: The masses are in the inverse ratio of the price gaps, not the direct ratio.
      - value: cheap + dear
        why: That is the mass of the whole blend.
      - value: cheap
        why: Equal masses would give the price midway between the two.
      - value: cheap * below / (below + above)
        why: The given mass is that of the cheaper tea, not of the blend.
      - value: cheap * high / low
        why: The masses depend on the gaps from the blend's price, not on the prices themselves.
solution: |
  What the cheaper tea gains in the blend must equal what the dearer tea loses. The gaps per kg are
  ${{ target }} - {{ low }} = {{ below }}$ and ${{ high }} - {{ target }} = {{ above }}$ rupees, so the mass is
  ${{ cheap }} \times {{ below }}/{{ above }} = {{ dear }}$.
examples:
  - source: Root finding on the total value divided by the total mass.
    givens: {low: 240, below: 40, above: 50, part: 5}
    answers: {dear: 20}
