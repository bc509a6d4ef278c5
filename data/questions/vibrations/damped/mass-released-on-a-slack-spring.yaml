title: Maximum deflection of a suddenly released mass
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  mass: {from: 10, to: 20, step: 2, unit: kg}
  stiffness: {from: 2000, to: 5000, step: 500, unit: N/m}
  damping: {from: 60, to: 140, step: 10, unit: N·s/m}
let:
  static: {formula: mass*g/stiffness, unit: mm}
  ratio: damping/(2*sqrt(stiffness*mass))
  decay: exp(-pi*ratio/sqrt(1 - ratio^2))
  peak: {formula: static*(1 + decay), unit: mm}
text: A mass of {{ mass }} is attached to a vertical spring of stiffness {{ stiffness }} and, in parallel, a viscous damper
  of coefficient {{ damping }}. It is released from rest with the spring undeformed. Take $g$ as 9.81 m/s².
ask:
  peak:
    prompt: The maximum deflection of the spring
    unit: mm
    decimals: 1
    slips:
    - {value: 2*static, why: 'The deflection is twice the static value only without damping; the damper reduces the overshoot.'}
    - {value: static, why: 'This is the final static deflection; the underdamped mass first overshoots it.'}
    - {value: static*(1 + decay^2), why: 'This applies the decay of a whole cycle; the first peak comes after half a cycle.'}
    - {value: 2*static*decay, why: 'This applies the decay to the whole of $2mg/k$; only the overshoot beyond the equilibrium position decays.'}
    - {value: static*(1 + sqrt(decay)), why: 'This applies the decay of a quarter cycle; the first peak comes after half a cycle.'}
solution: |
  The mass vibrates freely about its equilibrium position. It starts from rest above that position, by the static deflection

  $$\Delta = \frac{mg}{k} = \frac{ {{ mass|num }} \times 9.81}{ {{ stiffness|num }} }\ \text{m} = {{ static }}$$

  The damping ratio is

  $$\zeta = \frac{c}{2\sqrt{km}} = \frac{ {{ damping|num }} }{2\sqrt{ {{ stiffness|num }} \times {{ mass|num }} }} = {{ ratio }}$$

  The lowest point is reached half a cycle later. In that time the amplitude decays by half the logarithmic decrement, that is by the factor

  $$q = e^{-\pi\zeta/\sqrt{1 - \zeta^2}} = e^{-\pi \times {{ ratio }}/\sqrt{1 - {{ ratio }}^2}} = {{ decay }}$$

  The maximum deflection is the static deflection plus this overshoot:

  $$x_{\max} = \Delta(1 + q) = {{ static|num }} \times (1 + {{ decay }}) = {{ peak }}$$
examples:
- source: Time stepping of the equation of motion.
  givens: {mass: 10 kg, stiffness: 2000 N/m, damping: 60 N·s/m}
  answers: {peak: 73.851 mm}
