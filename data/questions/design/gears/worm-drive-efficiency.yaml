title: Heat from a worm drive
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: worm-efficiency
givens:
  starts:
    of: [2, 3, 4]
    exact: true
  module:
    of: [4, 5, 6]
    unit: mm
  diameter:
    of: [50, 60, 70]
    unit: mm
  friction:
    of: [0.04, 0.05, 0.06]
  power: {from: 3, to: 10, step: 1, unit: kW}
let:
  lead: {formula: atan(starts * module / diameter), unit: degree}
  angle: {formula: atan(friction), unit: degree}
  efficiency: {formula: tan(lead) / tan(lead + angle), unit: '%'}
  heat: {formula: power * (1 - efficiency), unit: W}
text: A worm with {{ starts }} starts, an axial module of {{ module }} and a pitch diameter of {{ diameter }} receives {{ power }} and
  drives a wheel. The effective coefficient of friction, which includes the effect of the pressure angle, is {{ friction }}.
ask:
  heat:
    prompt: The rate of heat generation at the mesh
    unit: W
    slips:
      - with: {starts: 1}
        why: That treats the worm as single-start; the lead is the pitch times the number of starts.
      - {value: power * efficiency, why: 'That is the output power, not the power lost.'}
      - {value: power * friction, why: 'That takes the loss as $\mu$ times the input power; it must be found from the efficiency, which depends on the lead angle.'}
      - with: {diameter: diameter / 2}
        why: The lead angle was found from the pitch radius instead of the pitch diameter.
solution: |
  With $z$ starts and an axial module $m$, the lead is $\pi mz$. The tangent of the lead angle is the lead divided by the circumference $\pi d$:

  $$\gamma = \tan^{-1}\frac{mz}{d} = \tan^{-1}\frac{ {{ module|num }} \times {{ starts }} }{ {{ diameter|num }} } = {{ lead }}$$
  ---
  The friction angle is

  $$\phi = \tan^{-1}\mu = \tan^{-1} {{ friction }} = {{ angle }}$$
  ---
  The worm drives the wheel as a power screw raises a load, so its efficiency is

  $$\eta = \frac{\tan\gamma}{\tan(\gamma + \phi)} = \frac{\tan {{ lead }} }{\tan({{ lead }} + {{ angle }})} = {{ efficiency }}$$
  ---
  The part of the input power $P$ that is lost appears as heat:

  $$Q = P(1 - \eta) = {{ power|si }} \times (1 - {{ efficiency|si }}) = {{ heat }}$$
examples:
  - source: Friction force times sliding speed, from the forces on the thread.
    givens: {starts: 4, module: 4 mm, diameter: 60 mm, friction: 0.04, power: 6 kW}
    answers: {heat: 838.26 W}
