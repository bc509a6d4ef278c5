title: Bending stress in a uniformly loaded cantilever
exams: [gate, ssc, diploma, rpsc]
difficulty: easy
level: multi-step
family: flexure-formula
givens:
  length: {of: [1, 1.2, 1.5, 1.8, 2], unit: m}
  udl: {from: 2, to: 10, step: 1, unit: kN/m}
  width: {of: [25, 30, 40, 50], unit: mm}
  depth: {of: [60, 75, 80, 100, 120], unit: mm}
solver: strength.bending.rectangular_cantilever
require: [stress > 30 MPa, stress < 180 MPa, depth >= 1.5 * width, depth <= 3 * width]
text: >
  A steel cantilever projects {{ length }} from a wall. Its section is a rectangle {{ width }} wide and
  {{ depth }} deep, and it carries a uniformly distributed load of {{ udl }}, including its own weight,
  over its whole length.
ask:
  moment: {prompt: The magnitude of the bending moment at the wall, unit: kN·m, decimals: 2, marks: 1}
  stress:
    prompt: The maximum bending stress
    unit: MPa
    decimals: 1
    follows: 6 * moment / (width * depth^2)
    slips:
      - {value: stress / 4, why: 'The moment $wL^2/8$ belongs to a simply supported beam.'}
      - {value: 2 * stress, why: 'The load acts at half the length from the wall, not at the tip.'}
      - {with: {width: depth, depth: width}, why: That interchanges width and depth; the depth is squared in $Z = bh^2/6$.}
      - {value: stress / 2, why: That is the stress halfway between the neutral axis and the surface.}
      - {value: stress / 6, why: 'The moment $wL^2/12$ belongs to a beam fixed at both ends.'}
parts:
  - Calculate the maximum bending moment and the maximum bending stress.
solution: |
  The load $wL$ acts at $L/2$ from the wall, where the moment is a maximum:

  $$M = \frac{wL^2}{2} = \frac{ {{ udl|num }} \times {{ length|num }}^2}{2} = {{ moment }}$$
  ---
  The stress is a maximum at the top and bottom faces. With the section modulus $Z = bh^2/6$, in N and mm,

  $$\sigma = \frac{M}{Z} = \frac{6M}{bh^2} = \frac{6 \times {{ moment|num }} \times 10^6}{ {{ width|num }} \times {{ depth|num }}^2} = {{ stress }}$$
examples:
  - source: The moment of the load and the second moment of the section, each integrated with scipy.
    givens: {length: 2 m, udl: 3 kN/m, width: 100 mm, depth: 200 mm}
    answers: {moment: 6 kN·m, stress: 9 MPa}
