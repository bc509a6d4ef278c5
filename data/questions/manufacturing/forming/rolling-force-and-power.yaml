title: Draft, force and power in flat rolling
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: greatest-draft
givens:
  entry_thickness: {of: [20, 22, 24, 25, 28], unit: mm, exact: true}
  exit_thickness: {from: 16, to: 25, step: 1, unit: mm, exact: true}
  width: {from: 150, to: 300, step: 50, unit: mm}
  roll_diameter: {of: [400, 450, 500, 600], unit: mm}
  roll_speed: {of: [30, 40, 50, 60], unit: rpm}
  friction: {of: [0.15, 0.18, 0.2]}
  pressure: {from: 160, to: 280, step: 20, unit: MPa}
solver: manufacturing.forming.rolling_pass
require: [1.5 mm < draft < 5.5 mm, draft < 0.9 * greatest_draft]
text: >
  A two-high mill has rigid rolls {{ roll_diameter }} in diameter[[power: , which rotate at {{ roll_speed }}]].
  [[bite_angle, contact_length, force, power: It reduces a plate from {{ entry_thickness }} to
  {{ exit_thickness }} in one pass.]] [[greatest_draft: The coefficient of friction between the rolls and the
  plate is {{ friction }}.]] [[force, power: The width remains {{ width }}, and the mean roll pressure over the
  projected area of contact is {{ pressure }}.]] [[power: Assume that the force on each roll acts at the middle
  of the projected length of contact.]]
figure:
  - {use: manufacturing.forming.rolling_pass, for: [bite_angle, contact_length, force, power, long]}
ask:
  greatest_draft:
    prompt: The maximum possible draft in one pass
    unit: mm
    decimals: 2
    tolerance: 3 %
    marks: 2
    level: direct
    slips:
      - {value: 2 * greatest_draft, why: 'The limit $\mu^2 R$ takes the radius of a roll, not its diameter.'}
      - {value: greatest_draft / 2, why: That is the share of one roll; the draft is the total reduction in thickness.}
      - {value: friction * radius, why: That is the maximum length of contact; the draft is $\mu^2 R$.}
      - value: 4 * greatest_draft
        why: The limit $\mu^2 R$ takes the radius, and already counts both rolls.
  bite_angle: {prompt: The angle of bite in this pass, unit: degree, decimals: 2, marks: 2}
  contact_length: {prompt: The projected length of contact, unit: mm, decimals: 1, marks: 2}
  force:
    prompt: The roll separating force
    unit: kN
    decimals: 0
    marks: 3
    follows: pressure * width * contact_length
    slips:
      - {with: {roll_diameter: 2 * roll_diameter}, why: 'The length of contact is $\sqrt{R\,\Delta h}$, with the radius, not the diameter.'}
      - {value: force / sqrt(2), why: '$\Delta h$ is the total reduction in thickness, not the half taken by one roll.'}
      - {value: 2 * force, why: The forces on the two rolls are equal and opposite; they are not added.}
      - {value: pressure * width * entry_thickness, why: 'The pressure acts on the area of contact, not on the section of the plate.'}
      - value: force * sqrt(entry_thickness / draft)
        why: The length of contact is $\sqrt{R\,\Delta h}$, with the draft, not the entry thickness.
  power:
    prompt: The power needed to drive both rolls
    unit: kW
    decimals: 1
    marks: 4
    follows: force * contact_length * roll_speed
    slips:
      - {value: power / 2, why: That is the power for one roll.}
      - {value: 2 * power, why: 'The arm of the force is half the length of contact, not all of it.'}
      - value: power / (2 * pi)
        why: The angular speed is $2\pi N/60$, not $N/60$.
      - value: power / 4
        why: That is for one roll, with only its half of the draft in the length of contact.
parts:
  - prompt: Derive the condition for the rolls to bite. Hence find the maximum possible draft, and the angle of bite in this pass.
    asks: [greatest_draft, bite_angle]
    points:
      - each: 1.5
        of:
          - text: At entry, the forward component of friction must exceed the backward component of the normal force.
            terms: [horizontal | component | components]
          - text: So $\tan\alpha \le \mu$, and for small angles $\Delta h_{\max} = \mu^2 R$.
            terms: [tan | tangent | friction angle]
    answer: |
      At entry, each roll presses on the plate with a normal force $N$, inclined at the angle of bite $\alpha$ to the vertical, and drags it with a friction force $\mu N$. The horizontal component of $N$ pushes the plate back, and that of friction pulls it in. The plate enters if

      $$\mu N\cos\alpha \ge N\sin\alpha, \qquad \tan\alpha \le \mu$$

      Each roll removes $R(1 - \cos\alpha)$, so the draft is $\Delta h = 2R(1 - \cos\alpha) \approx R\alpha^2$ for small angles. At the limit, the tangent and the angle are both nearly equal to $\mu$.
  - prompt: Estimate the projected length of contact, the roll separating force and the power needed to drive the mill.
    asks: [contact_length, force, power]
  - prompt: Explain the neutral point, and describe two ways of reducing the roll separating force for a given draft.
    points:
      - of:
          - {text: At the neutral point the plate moves at the surface speed of the rolls., terms: [surface speed | same speed | roll speed]}
          - {text: The friction force reverses there., terms: [reverses | reverse | changes direction]}
      - take: 2
        of:
          - {text: Smaller rolls shorten the contact., terms: [smaller rolls | smaller diameter | small rolls]}
          - {text: Front or back tension lowers the roll pressure., terms: [tension]}
          - {text: Lubrication lowers the friction hill., terms: [lubricant | lubrication]}
          - {text: A higher temperature lowers the flow stress., terms: [temperature | hot]}
    answer: |
      The plate speeds up as it thins. It enters more slowly than the rolls and leaves faster, so at one section, the **neutral point**, it moves at the surface speed of the rolls. Friction reverses there: it acts forwards on the entry side and backwards on the exit side, and the roll pressure peaks at this point.

      The force is reduced by using **smaller rolls**, which shorten the length of contact $\sqrt{R\,\Delta h}$, and by applying **front or back tension**, which lets the metal yield at a lower roll pressure. **Lubrication**, which lowers the friction hill, and a **higher temperature**, which lowers the flow stress, also reduce it. Any two of these are sufficient.
solution: |
  The radius of a roll is $R = {{ radius }}$.
  ---
  {% if asked(bite_angle) %}The maximum draft is therefore{% else %}Friction draws the plate in only if the angle of bite satisfies $\tan\alpha \le \mu$. For small angles
  the draft is $\Delta h = R\alpha^2$, so{% endif %}

  $$\Delta h_{\max} = \mu^2 R = {{ friction }}^2 \times {{ radius|num }} = {{ greatest_draft }}$$
  ---
  The draft is $\Delta h = {{ entry_thickness|num }} - {{ exit_thickness|num }} = {{ draft }}$.
  ---
  From the geometry of the roll gap, $\Delta h = D(1 - \cos\alpha)$, so

  $$\alpha = \cos^{-1}\left(1 - \frac{ {{ draft|num }} }{ {{ roll_diameter|num }} }\right) = {{ bite_angle }}$$
  ---
  By the geometry of the roll gap, $L^2 = R^2 - (R - \Delta h/2)^2 \approx R\,\Delta h$, so the projected length of contact is

  $$L \approx \sqrt{R\,\Delta h} = \sqrt{ {{ radius|num }} \times {{ draft|num }} } = {{ contact_length }}$$
  ---
  The mean pressure acts on the projected area $wL$:

  $$F = p\,wL = {{ pressure|num }} \times {{ width|num }} \times {{ contact_length|num }}\ \mathrm{N} = {{ force }}$$
  ---
  The force has the arm $L/2$, so each roll needs a torque
  $T = FL/2 = {{ force|num }} \times {{ contact_length|si }}/2 = {{ torque|to('kN·m') }}$ at $\omega = 2\pi N/60 = {{ roll_speed|to('rad/s') }}$:

  $$P = 2T\omega = 2 \times {{ torque|num('kN·m') }} \times {{ roll_speed|si }} = {{ power }}$$
examples:
  - source: The bite by root-finding on the roll's circle; force and torque by integrating the pressure with scipy's quad. The limiting draft and the contact length by root-finding on the parabolic roll gap.
    givens: {entry_thickness: 24 mm, exit_thickness: 20 mm, width: 200 mm, roll_diameter: 500 mm, roll_speed: 60 rpm,
      friction: 0.2, pressure: 200 MPa}
    answers: {greatest_draft: 10.000 mm, contact_length: 31.623 mm, bite_angle: 7.2522 degree, force: 1264.9 kN, power: 251.33 kW}
