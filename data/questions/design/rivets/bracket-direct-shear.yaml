title: Direct shear stress in the rivets of a bracket
exams: [gate, ssc]
difficulty: easy
level: direct
givens:
  load: {from: 6, to: 40, step: 0.5, unit: kN}
  rivets: {of: [4, 6, 8], exact: true}
  diameter: {of: [12, 14, 16, 18, 20], unit: mm}
  rivet_length: {formula: 2 * diameter, step: 5, unit: mm}
solver: design.rivets.primary_shear
require: [10 MPa < direct_shear < 28 MPa]
figure: design.rivets.bracket
spare: [rivet_length]  # A trap: a rivet shears across its section, whatever its length.
text: >
  A plate bracket is fixed to one face of a steel column by {{ rivets }} identical rivets, each {{ diameter }} in diameter and
  {{ rivet_length }} long. It carries a vertical load of {{ load }} in its own plane, as shown. Take the holes to be of the
  same diameter as the rivets.
ask:
  direct_shear:
    prompt: The direct (primary) shear stress in each rivet
    unit: MPa
    decimals: 1
    slips:
      - value: direct_shear / 2
        why: One plate lies on one face of the column, so each rivet is in single shear.
      - value: direct_shear * 2
        why: Both vertical rows of rivets share the direct load, not just the nearer one.
      - value: direct_shear * rivets
        why: The load is shared among all the rivets, not carried by one.
      - value: rivet_force / (diameter * rivet_length)
        why: A rivet shears across its circular section; its length plays no part.
      - value: direct_shear / 4
        why: The area of a rivet is $\pi d^2/4$, not $\pi d^2$.
solution: |
  The $n$ identical rivets share the direct load $P$ equally. Whatever its length, each is in single shear on its cross-section,
  $A = \pi d^2/4 = \pi \times {{ diameter|num }}^2/4 = {{ area }}$:

  $$\tau = \frac{P}{nA} = \frac{ {{ load|si }} }{ {{ rivets }} \times {{ area|num }} } = {{ direct_shear }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script, which corrects a slip in it.
    givens: {load: 1000 N, rivets: 4, diameter: 6 mm, rivet_length: 12 mm}
    answers: {direct_shear: 8.8419 MPa}
