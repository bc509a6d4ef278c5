title: Change gears for a multi-start thread
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  pitch: {of: [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5], unit: mm, exact: true}
  starts: {of: [2, 3, 4], exact: true}
  screw: {of: [4, 5, 6, 8, 10, 12], unit: mm, exact: true}
  driver: {from: 20, to: 60, step: 5, exact: true}
let:
  lead: {formula: starts * pitch, unit: mm}
  driven: driver * screw / lead
require: ['abs(driven - round_to(driven, 1)) < 0.001', driven > 19, driven < 121, abs(lead - screw) > 0.1 mm]
text: >
  A {{ starts }}-start thread of pitch {{ pitch }} is cut on a lathe whose single-start lead screw has a pitch of {{ screw }}. A gear of {{ driver }} teeth
  turns with the spindle, and drives the gear on the lead screw through an idler.
ask:
  driven:
    prompt: The number of teeth on the lead screw gear
    decimals: 0
    tolerance: exact
    slips:
      - {value: driven * starts, why: 'The carriage must advance by the lead, not the pitch.'}
      - {value: driver * lead / screw, why: The gear ratio has been inverted.}
      - {value: driven / starts, why: The pitch has been multiplied by the number of starts twice.}
      - {value: driver * starts, why: 'The gear ratio depends on the pitch of the lead screw, not on the number of starts alone.'}
      - {value: driver * pitch / screw, why: 'The ratio is inverted, and the starts are left out.'}
solution: |
  In one turn of the spindle the carriage must move by the lead, ${{ starts }} \times {{ pitch|num }} = {{ lead }}$.
  ---
  The lead screw makes $Z_1/Z_2$ turns in that time, where $Z_1$ and $Z_2$ are the teeth on the driver and driven gears; the idler does not affect the ratio. So

  $$\frac{Z_1}{Z_2} = \frac{\text{lead of the thread} }{\text{pitch of the lead screw} }, \qquad Z_2 = \frac{ {{ driver }} \times {{ screw|num }} }{ {{ lead|num }} } = {{ driven }}$$
examples:
  - source: Search through all gears for the one that moves the carriage 4 mm a turn.
    givens: {pitch: 2 mm, starts: 2, screw: 6 mm, driver: 40}
    answers: {driven: 60}
