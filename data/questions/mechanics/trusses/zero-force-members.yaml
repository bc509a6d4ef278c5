title: Counting the members that carry no force
exams: [gate, ese, rpsc]
difficulty: medium
level: insight
givens:
  panels: {of: [4, 6, 8], exact: true}
  joint: {of: [1, 2, 3], exact: true}
  load: {from: 5, to: 60, step: 1, unit: kN}
let:
  verticals: panels - 1 - 2 * (joint % 2)
  diagonals: panels - 2 * joint
  count: verticals + diagonals
require: [diagonals > 0]
spare: [load]
text: >
  The light pin-jointed truss shown has equal panels and carries two equal loads.
figure: mechanics.statics.warren_truss
ask:
  count:
    prompt: The number of members that carry no force
    decimals: 0
    tolerance: exact
    slips:
      - {value: verticals, why: 'The diagonals between the loads also carry nothing, as the shear force there is zero.'}
      - {value: diagonals, why: The verticals at unloaded three-member joints also carry nothing.}
      - {value: panels - 1 + diagonals, why: A vertical above a loaded three-member joint carries that load.}
      - {value: count + 2, why: Only the diagonals between the two loads are idle.}
      - {value: count + diagonals, why: The chords between the loads still carry the bending moment.}
      - {value: count - 1, why: The middle vertical is also idle.}
solution: |
  A vertical that meets only the two collinear chords at an unloaded joint carries nothing, which accounts
  for {{ verticals }} of them. Between the equal loads the shear force is zero, so the {{ diagonals }} diagonals there
  carry nothing either. The total is {{ count }}.
examples:
  - source: The zero forces of a stiffness-matrix model.
    givens: {panels: 6, joint: 2, load: 7 kN}
    answers: {count: 7}
