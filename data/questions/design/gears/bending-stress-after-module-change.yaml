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
      - {value: changed * new / old, why: That keeps the tooth force unchanged; at the same torque the larger pitch circle lowers it.}
      - {value: changed * new_width / old_width, why: The change of face width is left out.}
      - {value: changed * old / new, why: 'That takes the stress as varying with $1/m^3$; with the face width counted separately, it varies with $1/m^2$.'}
      - {value: changed * old_width / new_width, why: 'The stress varies inversely as the face width, not its square.'}
      - {value: stress * old_width / new_width, why: The change of module is left out.}
solution: |
  For a torque $T$, a module $m$ and $z$ teeth, the pitch diameter is $mz$ and the tangential force is $F_t = 2T/(mz)$. With a face width $b$ and a form factor $Y$, the Lewis equation gives

  $$\sigma = \frac{F_t}{bmY} = \frac{2T}{zY\,bm^2}$$

  The torque, the number of teeth and hence $Y$ are unchanged, so the stress varies as $1/(bm^2)$:

  $$\sigma_2 = \sigma_1\frac{b_1m_1^2}{b_2m_2^2} = {{ stress|num }} \times \frac{ {{ old_width|num }} \times {{ old|num }}^2}{ {{ new_width|num }} \times {{ new|num }}^2} = {{ changed }}$$
examples:
  - source: The torque found from the first pinion, with 20 teeth, and put in the Lewis equation for the second.
    givens: {stress: 140 MPa, old: 2.5 mm, new: 6 mm, old_width: 30 mm, new_width: 50 mm}
    answers: {changed: 14.583 MPa}
