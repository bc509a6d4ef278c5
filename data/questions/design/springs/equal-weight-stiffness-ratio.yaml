title: Stiffnesses of two springs of equal weight
exams: [gate, ese]
level: insight
family: spring-stiffness
givens:
  wire_ratio: {from: 1.1, to: 2, step: 0.05}
  thin_stiffness: {from: 1, to: 8, step: 0.25, unit: N/mm}
solver: design.springs.equal_weight
let:
  thick_stiffness: {formula: stiffness_ratio * thin_stiffness, unit: N/mm}
text: >
  Close-coiled helical springs A and B are wound from the same steel to the same mean coil diameter, and they weigh the
  same. The wire diameter of A is {{ wire_ratio }} times that of B, and the stiffness of B is {{ thin_stiffness }}. Treat all the turns as active.
ask:
  stiffness_ratio:
    prompt: The ratio of the stiffness of A to that of B
    decimals: 2
    options_between: [1, 10 * stiffness_ratio]
    marks: 3
  thick_stiffness:
    prompt: The stiffness of A
    unit: N/mm
    decimals: 2
    options_between: [thin_stiffness, 10 * thick_stiffness]
    marks: 1
    follows: stiffness_ratio * thin_stiffness
    slips:
      - {value: thin_stiffness * wire_ratio^4, why: 'The turns are not equal: for the same weight, the thicker wire is shorter.'}
      - {value: thin_stiffness * wire_ratio^2, why: 'The thicker wire makes fewer turns, not more, and fewer turns stiffen a spring.'}
      - {value: thin_stiffness * wire_ratio^7, why: 'The weight of a turn varies as $d^2$, not as $d^3$.'}
      - {value: thin_stiffness * wire_ratio^5, why: 'The weight of a turn varies with the area of the wire, not with its diameter.'}
parts:
  - Determine the ratio of the stiffnesses of the springs, and hence the stiffness of A.
solution: |
  The weight is proportional to the volume of wire, $(\pi d^2/4)\,\pi Dn$. With equal weights and the same coil diameter $D$, the number of turns $n$ varies inversely as the square of the wire diameter $d$, so $n_B/n_A = (d_A/d_B)^2$.
  The stiffness is $k = Gd^4/(8D^3n)$, so

  $$\frac{k_A}{k_B} = \left(\frac{d_A}{d_B}\right)^4 \frac{n_B}{n_A} = \left(\frac{d_A}{d_B}\right)^6 = {{ wire_ratio }}^6 = {{ stiffness_ratio }}$$
  ---
  Multiply the stiffness of B by this ratio:

  $$k_A = {{ stiffness_ratio }} \times {{ thin_stiffness|num }} = {{ thick_stiffness }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {wire_ratio: 2}
    answers: {stiffness_ratio: 64}
  - source: >
      Two actual springs with G = 80 GPa and D = 40 mm. B has 9 turns of 4 mm wire and A has 4 turns of 6 mm wire,
      so they weigh the same, and G d^4 / (8 D^3 n) gives 4.4444 N/mm and 50.625 N/mm.
    givens: {wire_ratio: 1.5, thin_stiffness: 4.4444 N/mm}
    answers: {thick_stiffness: 50.625 N/mm}
