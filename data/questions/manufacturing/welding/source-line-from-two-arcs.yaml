title: Open-circuit voltage from two arc lengths
exams: [gate, ese]
difficulty: medium
level: multi-step
family: arc-source
givens:
  base: {from: 18, to: 24, step: 2, unit: V, exact: true}
  slope: {of: [2, 3, 4], unit: V/mm, exact: true}
  short_arc: {of: [2, 3], unit: mm, exact: true}
  long_arc: {of: [5, 6], unit: mm, exact: true}
  high: {from: 300, to: 400, step: 25, unit: A, exact: true}
  drop: {of: [50, 60, 75, 80], unit: A, exact: true}
  low: {formula: high - drop, unit: A, exact: true}
let:
  first: {formula: base + slope * short_arc, unit: V}
  second: {formula: base + slope * long_arc, unit: V}
  droop: {formula: (second - first) / (high - low), unit: V/A}
  open_voltage: {formula: first + droop * high, unit: V}
  short_current: {formula: open_voltage / droop, unit: A}
require: [open_voltage > 55 V, open_voltage < 95 V]
text: >
  A DC welding source has a linear volt-ampere characteristic. The arc voltage is $V = {{ base|num }} + {{ slope|num }}L$ volts, with the arc length $L$
  in mm. The current is {{ high }} for an arc of {{ short_arc }} and {{ low }} for an arc of {{ long_arc }}.
forms: [mcq, nat]
ask:
  open_voltage:
    prompt: The open-circuit voltage
    unit: V
    decimals: 1
    slips:
      - {value: droop * high, why: That is only the fall in voltage from no load to the shorter arc.}
      - {value: second + droop * high, why: The voltage of one arc has been paired with the current of the other.}
      - {value: first + droop * low, why: The voltage of the shorter arc has been paired with the current of the longer one.}
      - {value: first + second + droop * high, why: 'The line is extended from one operating point, not from their sum.'}
      - {value: open_voltage - base, why: The constant term of the arc voltage has been left out.}
      - {value: open_voltage + base, why: The constant term of the arc voltage has been added twice.}
  short_current:
    prompt: The short-circuit current
    unit: A
    decimals: 0
    slips:
      - {value: first / droop, why: That is only the rise in current beyond the shorter arc.}
      - {value: high + second / droop, why: The voltage of one arc has been paired with the current of the other.}
      - {value: short_current - base / droop, why: 'A short circuit has zero voltage, not the voltage of a zero-length arc.'}
      - {value: short_current + high, why: 'This adds the operating current to $V_0/m$, which is already the whole short-circuit current.'}
      - {value: high + low + second / droop, why: 'The line is extended from one operating point, not from their sum.'}
solution: |
  The characteristic of the source is $V = V_0 - mI$, and both operating points lie on it. The arc voltages are

  $$V_1 = {{ base|num }} + {{ slope|num }} \times {{ short_arc|num }} = {{ first }}, \qquad V_2 = {{ base|num }} + {{ slope|num }} \times {{ long_arc|num }} = {{ second }}$$

  So $m = (V_2 - V_1)/(I_1 - I_2) = ({{ second|num }} - {{ first|num }})/({{ high|num }} - {{ low|num }}) = {{ droop }}$.
  ---
  The open-circuit voltage is that at zero current: $V_0 = V_1 + mI_1 = {{ first|num }} + {{ droop|num }} \times {{ high|num }} = {{ open_voltage }}$.
  ---
  The short-circuit current is that at zero voltage: $I_s = V_0/m = {{ open_voltage|num }}/{{ droop|num }} = {{ short_current }}$.
examples:
  - source: The intercept form of the line, solved as a linear system.
    givens: {base: 20 V, slope: 3 V/mm, short_arc: 2 mm, long_arc: 5 mm, high: 350 A, low: 275 A}
    answers: {open_voltage: 68 V, short_current: 566.6667 A}
