title: Forward slip in flat rolling
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  entry: {from: 20, to: 32, step: 2, unit: mm, exact: true}
  exit: {formula: entry * 0.72, step: 1, unit: mm, exact: true}
  entry_speed: {from: 40, to: 80, step: 2, unit: m/min, exact: true}
  lag: {from: 0.91, to: 0.96, step: 0.01}
  roll_speed: {formula: entry_speed * entry / exit * lag, step: 1, unit: m/min, exact: true}
let:
  exit_speed: {formula: entry_speed * entry / exit, unit: m/min}
  neutral: {formula: entry * entry_speed / roll_speed, unit: mm}
  slip: {formula: exit_speed / roll_speed - 1, unit: '%'}
require: [entry > 1.25 * exit, entry < 1.6 * exit, slip > 0.03, slip < 0.11]
text: >
  A strip enters a mill at {{ entry_speed }} and is rolled from {{ entry }} to {{ exit }} thick, with no spread. The surface speed of the rolls is {{ roll_speed
  }}.
figure: manufacturing.press_work.roll_gap
forms: [mcq, nat]
ask:
  slip:
    prompt: The forward slip
    unit: '%'
    decimals: 2
    slips:
      - {value: 1 - entry_speed / roll_speed, why: That is the backward slip.}
      - {value: 1 - roll_speed / exit_speed, why: 'Forward slip is a fraction of the roll speed, not of the exit speed.'}
      - {value: entry / exit - 1, why: That compares the exit speed with the entry speed.}
      - {value: (exit_speed - roll_speed) / entry_speed, why: 'Forward slip is a fraction of the roll speed, not of the entry speed.'}
      - {value: slip / 2, why: The slip is not shared between the two rolls.}
      - {value: (neutral - exit) / entry, why: 'In thicknesses, forward slip is $(h_n - h_f)/h_f$, with the exit thickness in the denominator.'}
  neutral:
    prompt: The thickness of the strip at the neutral point
    unit: mm
    decimals: 2
    tolerance: 0.5 %
    spare: [exit]
    level: direct
    slips:
      - {value: (entry + exit) / 2, why: The neutral point is not midway; it is where the speeds match.}
      - {value: exit * roll_speed / entry_speed, why: 'This pairs the exit thickness with the entry speed; continuity gives $h_nv_r = h_0v_0$.'}
      - {value: exit, why: At the exit the strip is already faster than the rolls.}
      - {value: entry, why: At the entry the strip is slower than the rolls.}
      - {value: exit * entry_speed / roll_speed, why: 'This uses the exit thickness in place of the entry thickness in $h_nv_r = h_0v_0$.'}
      - {value: entry - neutral, why: That is the reduction in thickness up to the neutral point.}
solution: |
  The volume flow rate is constant and there is no spread, so the exit speed is $v_f = v_0h_0/h_f = {{ entry_speed|num }} \times {{ entry|num }}/{{ exit|num }} = {{ exit_speed }}$.
  ---
  Forward slip is the excess of the exit speed over the roll speed $v_r$, as a fraction of $v_r$:

  $$S_f = \frac{v_f - v_r}{v_r} = \frac{ {{ exit_speed|num }} - {{ roll_speed|num }} }{ {{ roll_speed|num }} } = {{ slip }}$$
  ---
  At the neutral point the strip moves at the roll speed $v_r$. The volume flow rate there equals that at entry, $h_nv_r = h_0v_0$, so the exit thickness is not needed:

  $$h_n = \frac{h_0v_0}{v_r} = \frac{ {{ entry|num }} \times {{ entry_speed|num }} }{ {{ roll_speed|num }} } = {{ neutral }}$$
examples:
  - source: Root search for the section that moves with the rolls; the slip is its thickness over the exit thickness, less one.
    givens: {entry: 24 mm, exit: 18 mm, entry_speed: 60 m/min, roll_speed: 76 m/min}
    answers: {neutral: 18.94737 mm, slip: 5.263158 %}
