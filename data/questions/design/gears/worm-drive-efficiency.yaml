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
        why: The lead is the pitch times the number of starts.
      - {value: power * efficiency, why: That is the output power.}
      - {value: power * friction, why: The sliding speed is far greater than the wheel's pitch-line speed.}
      - with: {diameter: diameter / 2}
        why: The lead angle is found from the pitch diameter, not the radius.
solution: |
  The lead is $\pi mz$, so the lead angle is

  $$\gamma = \tan^{-1}\left(\frac{ {{ starts }}  \times {{ module }} }{ {{ diameter }} }\right) = {{ lead }}$$
  ---
  The friction angle is

  $$\phi = \tan^{-1}\left({{ friction }} \right) = {{ angle }}$$
  ---
  The worm acts as a screw; since $\gamma > \phi$, it is not self-locking:

  $$\eta = \frac{\tan\left({{ lead }} \right)}{\tan\left({{ lead }}  + {{ angle }} \right)} = {{ efficiency }}$$
  ---
  The power that is lost becomes heat:

  $$Q = {{ power }}  \times \left(1 - {{ efficiency }} \right) = {{ heat }}$$
examples:
  - source: Friction force times sliding speed, from the forces on the thread.
    givens: {starts: 4, module: 4 mm, diameter: 60 mm, friction: 0.04, power: 6 kW}
    answers: {heat: 838.26 W}
