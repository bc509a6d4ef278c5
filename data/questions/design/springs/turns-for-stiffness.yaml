title: Active turns for a given stiffness
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: spring-stiffness
givens:
  wire:
    of: [4, 5, 6, 8]
    unit: mm
  spring_index:
    of: [5, 6, 7, 8]
    exact: true
  rate: {from: 10, to: 40, step: 2, unit: N/mm}
  modulus:
    of: [79, 80, 82, 84]
    unit: GPa
let: {turns: modulus * wire / (8 * spring_index^3 * rate)}
require: [4 < turns < 18]
text: A close-coiled helical spring of wire diameter {{ wire }} and spring index {{ spring_index }} is to have a stiffness of {{ rate
  }}. The modulus of rigidity is {{ modulus }}.
ask:
  turns:
    prompt: The number of active turns, not rounded to a whole number,
    slips:
      - {value: 8 * turns, why: The factor 8 is left out.}
      - {value: turns / 8, why: 'The factor 64 goes with the coil radius, not the diameter.'}
      - {value: turns + 2, why: That adds two inactive end turns.}
      - {value: turns * (spring_index / (spring_index + 1))^3, why: 'The mean coil diameter is needed, not the outside diameter.'}
solution: |
  The mean coil diameter is the index times the wire diameter, so the stiffness is $k = Gd/(8C^3n)$:

  $$n = \frac{ {{ modulus }}  \times {{ wire }} }{8 \times \left({{ spring_index }} \right)^{3} \times {{ rate }} } = {{ turns }}$$
examples:
  - source: Castigliano's theorem on the torsion of the wire.
    givens: {wire: 4 mm, spring_index: 7, rate: 12 N/mm, modulus: 84 GPa}
    answers: {turns: 10.204}
