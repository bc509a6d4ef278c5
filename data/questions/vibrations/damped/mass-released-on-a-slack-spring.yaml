title: Greatest deflection of a suddenly released mass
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
    prompt: The greatest deflection of the spring
    unit: mm
    decimals: 1
    slips:
    - {value: 2*static, why: That holds without damping.}
    - {value: static, why: The mass overshoots its position of rest.}
    - {value: static*(1 + decay^2), why: 'The first peak comes after half a cycle, not a whole one.'}
    - {value: 2*static*decay, why: Only the motion about the position of rest decays.}
    - {value: static*(1 + sqrt(decay)), why: 'The first peak comes after half a cycle, not a quarter.'}
solution: |
  The mass vibrates about its position of rest, starting $\delta = mg/k = {{ static }}$ above it. Here $\zeta = c/(2\sqrt{km}) = {{ ratio }}$. In half a cycle the amplitude is multiplied by $e^{-\pi\zeta/\sqrt{1 - \zeta^2}} = {{ decay }}$, so $x = {{ static|num }}(1 + {{ decay }}) = {{ peak }}$.
examples:
- source: Time stepping of the equation of motion.
  givens: {mass: 10 kg, stiffness: 2000 N/m, damping: 60 N·s/m}
  answers: {peak: 73.851 mm}
