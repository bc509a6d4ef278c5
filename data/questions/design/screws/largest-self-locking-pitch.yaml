title: Largest pitch of a screw that holds its load
exams: [gate, ese]
difficulty: medium
family: screw-locking
level: multi-step
givens:
  diameter: {from: 30, to: 70, step: 2, unit: mm}
  starts: {from: 2, to: 3, step: 1, exact: true}
  friction: {from: 0.08, to: 0.16, step: 0.01}
let:
  pitch: {formula: pi*diameter*friction/starts, unit: mm}
text: A square-threaded screw with {{ starts }} starts has a mean diameter of {{ diameter }}. The coefficient of thread friction
  is {{ friction }}. Neglect collar friction.
ask:
  pitch:
    prompt: The largest pitch for which the screw holds an axial load with no torque applied
    unit: mm
    decimals: 2
    slips:
    - {value: pitch*starts, why: That is the lead.}
    - {value: pitch*starts^2, why: 'The lead must be divided by the number of starts, not multiplied.'}
    - {value: pitch/2, why: 'The circumference is π times the diameter, not the radius.'}
    - {value: pitch/pi, why: The factor π was left out of the circumference.}
solution: |
  The screw is self-locking while the lead angle does not exceed the friction angle: $np/(\pi d) \le \mu$. So $p = \pi \times {{ diameter|num }} \times {{ friction }}/{{ starts }} = {{ pitch }}$.
examples:
- source: Bisection on the lowering effort from a force balance.
  givens: {diameter: 30 mm, starts: 2, friction: 0.08}
  answers: {pitch: 3.76991 mm}
