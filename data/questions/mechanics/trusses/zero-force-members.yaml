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
      - {value: count + 2, why: 'This includes two diagonals outside the loads, where the shear force is not zero.'}
      - {value: count + diagonals, why: 'This also counts chords between the loads, which carry the bending moment there.'}
      - {value: count - 1, why: 'This misses the middle vertical, which also meets only two collinear chords at an unloaded joint.'}
solution: |
  If three members meet at an unloaded joint and two are collinear, the third carries no force, since nothing balances its component perpendicular to them. This applies to {{ verticals }} of the verticals.

  By symmetry each reaction equals one load, whatever its magnitude, so the shear force between the loads is zero. The chords are horizontal, so only a diagonal can carry the shear in a panel, and the {{ diagonals }} diagonals between the loads carry no force either.

  The total is ${{ verticals }} + {{ diagonals }} = {{ count }}$.
examples:
  - source: The zero forces of a stiffness-matrix model.
    givens: {panels: 6, joint: 2, load: 7 kN}
    answers: {count: 7}
