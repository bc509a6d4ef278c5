title: Mass of a larger copy of a solid
exams: [gate]
difficulty: easy
level: direct
givens:
  heights:
    exact: true
    rows:
      - {a: 2, b: 3}
      - {a: 2, b: 5}
      - {a: 3, b: 4}
      - {a: 3, b: 5}
      - {a: 4, b: 5}
      - {a: 1, b: 3}
  size: {from: 3, to: 8, step: 1, exact: true}
  part: {from: 2, to: 9, step: 1, exact: true}
  mass: {formula: 'a^3 * round_to(size^3 * part / 8, 5)', exact: true}
unprinted: [a, b, part, size]
let:
  small: a * size
  large: b * size
  value: mass * (large / small)^3
text: |
  A solid brass statue is {{ small }} cm tall and has a mass of {{ mass }} g. A second solid brass statue has
  exactly the same shape and is {{ large }} cm tall.
ask:
  value:
    prompt: The mass (in g) of the second statue
    tolerance: exact
    options_between: ['0', 12 * value]
    slips:
      - value: mass * b / a
        why: That scales the mass with the height alone; the width and the depth increase in the same ratio.
      - value: mass * (b / a)^2
        why: The square of the scale gives the ratio of the surface areas.
      - value: value - mass
        why: That is the increase in mass.
      - value: 3 * mass * b / a
        why: The scale is cubed, not multiplied by 3.
      - value: mass * (b / a)^4
        why: That uses the fourth power of the scale; volume varies as its cube.
solution: |
  Mass is proportional to volume, and the volumes of similar solids are as the cubes of their lengths.
  The mass is ${{ mass }} \times ({{ large }}/{{ small }})^3 = {{ value }}$ g.
examples:
  - source: Comparing the volumes of two similar cones.
    givens: {a: 2, b: 5, size: 6, part: 8, mass: 1720}
    answers: {value: 26875}
