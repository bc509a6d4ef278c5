title: Basic length unit and pulse rate of a stepper axis
exams: [gate, ese]
difficulty: easy
level: direct
family: axis-pulses
givens:
  step_angle: {of: [0.9, 1.8, 3.6], unit: degree}
  reduction: {of: [2, 2.5, 4, 5]}
  lead: {of: [4, 5, 6, 8, 10], unit: mm}
  feed: {from: 120, to: 600, step: 60, unit: mm/min}
solver: manufacturing.cad_cam.stepper_axis
text: >
  The table of an open-loop CNC machine is moved by a ball screw of lead {{ lead }}. A stepper motor, which turns {{ step_angle }} for
  each pulse, drives the screw through a {{ reduction }} : 1 speed reduction.
ask:
  length_unit:
    prompt: The basic length unit (BLU) of the drive
    unit: µm
    decimals: 2
    slips:
      - {value: length_unit * reduction, why: 'This ignores the reduction, which divides the rotation of the screw for each pulse.'}
      - {value: length_unit * reduction^2, why: A reduction makes the screw turn more slowly than the motor; the ratio divides.}
      - {value: lead / (360 * reduction), why: 'A turn of the motor takes {{ steps }} pulses, not 360.'}
      - {value: length_unit / reduction, why: This divides by the reduction ratio twice.}
  frequency:
    prompt: The pulse frequency for a table feed of {{ feed }}
    unit: Hz
    decimals: 1
    follows: feed / length_unit
    level: multi-step
    slips:
      - {value: frequency / reduction, why: 'The motor must turn faster than the screw, by the reduction ratio.'}
      - {value: frequency / reduction^2, why: 'The motor turns faster than the screw, not more slowly.'}
      - {value: frequency * 360 / steps, why: 'A turn of the motor takes {{ steps }} pulses, not 360.'}
      - value: frequency * reduction
        why: The reduction ratio is already in the basic length unit; it enters only once.
parts:
  - Calculate the basic length unit of the drive, and the pulse frequency for a table feed of {{ feed }}.
solution: |
  The basic length unit is the travel of the table for one pulse. A turn of the motor takes $360/{{ step_angle|num }} = {{ steps }}$ pulses, and the screw advances the table one lead in {{ reduction }} such turns:

  $$\text{BLU} = \frac{\text{lead} }{\text{pulses per turn of the screw} } = \frac{ {{ lead }} }{ {{ steps }} \times {{ reduction }} } = {{ length_unit }}$$
  ---
  A feed of {{ feed }} is {{ feed|to('µm/s') }}, so the pulses must come at

  $$f = \frac{\text{feed} }{\text{BLU} } = \frac{ {{ feed|num('µm/s') }} }{ {{ length_unit|num }} } = {{ frequency }}$$
examples:
  - source: By speeds. The screw makes 1 turn a second and the motor 4, which is 800 pulses for 5 mm.
    givens: {step_angle: 1.8 degree, reduction: 4, lead: 5 mm, feed: 300 mm/min}
    answers: {length_unit: 6.25 µm, frequency: 800 Hz}
