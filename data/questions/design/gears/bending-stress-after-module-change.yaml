title: Tooth stress after a change of module
exams: [gate, ese]
difficulty: hard
level: insight
family: lewis-equation
givens:
  stress: {from: 90, to: 180, step: 10, unit: MPa}
  old:
    of: [2.5, 3, 4]
    unit: mm
  new:
    of: [5, 6]
    unit: mm
  old_width:
    of: [30, 35, 40]
    unit: mm
  new_width:
    of: [45, 50]
    unit: mm
let:
  changed: {formula: stress * old^2 * old_width / (new^2 * new_width), unit: MPa}
text: The bending stress in a spur pinion of module {{ old }} and face width {{ old_width }} is {{ stress }}. It is replaced by one
  of module {{ new }} and face width {{ new_width }}, with the same tooth form, number of teeth and torque. Neglect dynamic effects.
ask:
  changed:
    prompt: The bending stress in the new pinion
    unit: MPa
    slips:
      - {value: changed * new / old, why: The larger pitch circle also lowers the tooth force.}
      - {value: changed * new_width / old_width, why: The change of face width is left out.}
      - {value: changed * old / new, why: 'The face width is given separately, so the module enters only twice.'}
      - {value: changed * old_width / new_width, why: 'The stress varies inversely as the face width, not its square.'}
      - {value: stress * old_width / new_width, why: The change of module is left out.}
solution: |
  The tooth force is $2T/mz$, so $\sigma = 2T/(zYbm^2)$. The number of teeth, and so the form factor, is unchanged:

  $$\sigma_2 = \frac{ {{ stress }}  \times \left({{ old }} \right)^{2} \times {{ old_width }} }{\left({{ new }} \right)^{2} \times {{ new_width }} } = {{ changed }}$$
examples:
  - source: The torque found from the first pinion, with 20 teeth, and put in the Lewis equation for the second.
    givens: {stress: 140 MPa, old: 2.5 mm, new: 6 mm, old_width: 30 mm, new_width: 50 mm}
    answers: {changed: 14.583 MPa}
