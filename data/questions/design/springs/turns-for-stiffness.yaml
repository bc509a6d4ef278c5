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
      - {value: 'turns * (spring_index / (spring_index - 1))^3', why: 'This uses the inside diameter of the coil; the mean diameter is needed.'}
      - {value: 'turns * spring_index', why: 'This takes the stiffness as $Gd/(8C^2n)$; the index is cubed.'}
      - {value: 8 * turns, why: 'This omits the factor 8 from $k = Gd^4/(8D^3n)$.'}
      - {value: turns / 8, why: 'The factor 64 goes with the coil radius, not the diameter.'}
      - {value: turns + 2, why: 'This is the total number of turns, with two inactive end turns added.'}
      - {value: turns * (spring_index / (spring_index + 1))^3, why: 'The mean coil diameter is needed, not the outside diameter.'}
solution: |
  For $n$ active turns, the stiffness is $k = Gd^4/(8D^3n)$. The mean coil diameter is the spring index times the wire diameter, $D = Cd$, so $k = Gd/(8C^3n)$. In newtons and millimetres,

  $$n = \frac{Gd}{8C^3k} = \frac{ {{ modulus|num("MPa") }} \times {{ wire|num }} }{8 \times {{ spring_index }}^3 \times {{ rate|num }} } = {{ turns }}$$
examples:
  - source: Castigliano's theorem on the torsion of the wire.
    givens: {wire: 4 mm, spring_index: 7, rate: 12 N/mm, modulus: 84 GPa}
    answers: {turns: 10.204}
