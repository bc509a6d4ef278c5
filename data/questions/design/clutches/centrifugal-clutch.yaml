title: Shoe mass of a centrifugal clutch
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  power: {from: 10, to: 24, step: 2, unit: kW}
  speed:
    of: [720, 900, 960]
    unit: rpm
  share:
    of: [70, 75, 80]
    unit: '%'
  drum:
    of: [150, 160, 180]
    unit: mm
  centre: {formula: 0.8 * drum, step: 5, unit: mm}
  friction:
    of: [0.25, 0.3]
let:
  omega: {formula: speed, unit: rad/s}
  normal: {formula: power / (omega * 4 * friction * drum), unit: N}
  mass: {formula: normal / (omega^2 * centre * (1 - share^2)), unit: kg}
text: A centrifugal clutch with four shoes transmits {{ power }} at {{ speed }}. The shoes first touch the drum at {{ share }} of this
  speed. The drum's inner radius is {{ drum }}, the centre of mass of an engaged shoe is {{ centre }} from the axis, and the coefficient
  of friction is {{ friction }}.
ask:
  mass:
    prompt: The mass of each shoe
    unit: kg
    slips:
      - with: {share: 0}
        why: The spring force is left out.
      - {value: mass * (1 + share), why: Centrifugal force goes as the square of the speed.}
      - {value: 4 * mass, why: That is the mass of all four shoes.}
      - {value: mass * centre / drum, why: The centrifugal force acts at the shoe's centre of mass.}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The four shoes share the torque, so each presses on the drum with:

  $$F = \frac{ {{ power }} }{ {{ omega }}  \times 4 \times {{ friction }}  \times {{ drum }} } = {{ normal }}$$
  ---
  The spring cancels the centrifugal force of the engagement speed, and only the excess presses on the drum:

  $$m = \frac{ {{ normal }} }{\left({{ omega }} \right)^{2} \times {{ centre }}  \times \left(1 - \left({{ share }} \right)^{2}\right)} = {{ mass }}$$
examples:
  - source: Root-finding on the power transmitted.
    givens: {power: 18 kW, speed: 720 rpm, share: 75 %, drum: 150 mm, centre: 120 mm, friction: 0.3}
    answers: {mass: 4.4438 kg}
