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
      - value: cheap * above / below if (cheap * above / below) % 1 == 0 else dear
        why: The ratio has been inverted. By alligation, dearer to cheaper is {{ below }} to {{ above }}.
      - value: cheap + dear
        why: That is the mass of the whole blend.
      - value: cheap
        why: Equal masses would give the price midway between the two.
      - value: cheap * below / (below + above) if (cheap * below / (below + above)) % 1 == 0 else dear
        why: That takes {{ cheap }} kg as the mass of the blend; it is the mass of the cheaper tea.
      - value: cheap * high / low if (cheap * high / low) % 1 == 0 else dear
        why: That takes the masses in the ratio of the prices; they depend on the differences from the price of the blend.
      - value: below
        why: That takes the price difference of ₹{{ below }} as the mass; the differences give only the ratio of the masses.
      - value: above
        why: That takes the price difference of ₹{{ above }} as the mass; the differences give only the ratio of the masses.
      - value: abs(dear - cheap)
        why: That is the difference between the masses of the two teas.
solution: |
  The value of the blend is the sum of the values of the two teas. If $m$ kg of the dearer tea is added,

  $${{ cheap }} \times {{ low }} + {{ high }}m = {{ target }}({{ cheap }} + m)$$

  Collecting terms, $({{ high }} - {{ target }})m = {{ cheap }}({{ target }} - {{ low }})$, so
  $m = {{ cheap }} \times {{ below }}/{{ above }} = {{ dear }}$ kg.
examples:
  - source: Root finding on the total value divided by the total mass.
    givens: {low: 240, below: 40, above: 50, part: 5}
    answers: {dear: 20}
