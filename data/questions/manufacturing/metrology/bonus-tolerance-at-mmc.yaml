title: Position tolerance of a hole with a material modifier
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  smallest: {from: 10, to: 24, step: 2, unit: mm, exact: true}
  band: {of: [0.2, 0.25, 0.3], unit: mm, exact: true}
  stated: {of: [0.1, 0.15, 0.2, 0.25], unit: mm, exact: true}
  over: {of: [0.04, 0.06, 0.08, 0.16, 0.18], unit: mm, exact: true}
  largest: {formula: smallest + band, unit: mm, exact: true}
  actual: {formula: smallest + over, unit: mm, exact: true}
let:
  bonus: {formula: actual - smallest, unit: mm}
  allowed: {formula: stated + bonus, unit: µm}
spare: [largest]
text: >
  A hole is specified as shown, in mm. In one part it is perfectly round and measures {{ actual }}.
figure: manufacturing.gauging.position_frame
ask:
  allowed:
    prompt: The diameter of the position tolerance zone for this hole
    unit: µm
    decimals: 0
    tolerance: exact
    slips:
      - {value: stated, why: That is the stated tolerance alone; the circled M adds a bonus as the hole departs from its minimum size.}
      - {value: stated + largest - actual, why: 'A hole has most material at its smallest size, not its largest.'}
      - {value: stated + largest - smallest, why: The full bonus is earned only by the largest hole.}
      - {value: stated + bonus / 2, why: 'Both the size and the zone are diameters, so the bonus is not halved.'}
      - {value: bonus, why: That is the bonus alone.}
      - {value: stated + 2 * bonus, why: 'Both the size and the zone are diameters, so the bonus is not doubled.'}
solution: |
  The circled M applies the stated tolerance at the maximum material condition, which is the smallest hole. This hole is larger by ${{ actual|num }} - {{ smallest|num }} = {{ bonus }}$.
  ---
  This departure is added to the stated tolerance as a bonus, and the upper limit of size does not matter. In µm, the diameter of the zone is ${{ stated|num('µm') }} + {{ bonus|num('µm') }} = {{ allowed }}$.
examples:
  - source: Root search for the offset at which the hole touches a pin of the virtual size, 11.8 mm.
    givens: {smallest: 12 mm, largest: 12.3 mm, actual: 12.08 mm, stated: 0.2 mm}
    answers: {allowed: 280 µm}
