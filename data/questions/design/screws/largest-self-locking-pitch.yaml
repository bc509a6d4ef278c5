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
    prompt: The maximum pitch for which the screw holds an axial load with no torque applied
    unit: mm
    decimals: 2
    slips:
    - {value: 'pitch/(2*pi)', why: 'This divides the lead by the mean radius; the slope of the thread is the lead over the mean circumference.'}
    - {value: 'pitch*2', why: 'This takes the circumference as $2\pi d$, using the mean diameter as a radius.'}
    - {value: pitch*starts, why: 'This is the lead; it must be divided by the number of starts to give the pitch.'}
    - {value: pitch*starts^2, why: 'The lead must be divided by the number of starts, not multiplied.'}
    - {value: pitch/2, why: 'The circumference is π times the diameter, not the radius.'}
    - {value: pitch/pi, why: The factor π was left out of the circumference.}
solution: |
  The screw holds its load unaided (is self-locking) while the lead angle $\alpha$ does not exceed the friction angle, that is, while $\tan\alpha \le \mu$. With $n$ starts the lead is $np$, so in the limit

  $$\tan\alpha = \frac{np}{\pi d_m} = \mu$$

  $$p = \frac{\pi d_m\mu}{n} = \frac{\pi \times {{ diameter|num }} \times {{ friction }} }{ {{ starts }} } = {{ pitch }}$$
examples:
- source: Bisection on the lowering effort from a force balance.
  givens: {diameter: 30 mm, starts: 2, friction: 0.08}
  answers: {pitch: 3.76991 mm}
