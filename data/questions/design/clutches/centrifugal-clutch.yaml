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
  torque: {formula: power / omega, unit: N·m}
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
        why: The spring force is left out; only the excess of the centrifugal force over it presses on the drum.
      - {value: mass * (1 + share), why: The spring force was taken in proportion to the engagement speed instead of its square.}
      - {value: 4 * mass, why: That is the mass of all four shoes.}
      - {value: mass * centre / drum, why: The drum radius was used in the centrifugal force instead of the radius of the centre of mass.}
solution: |
  The running speed and the torque transmitted are

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}, \qquad T = \frac{P}{\omega} = \frac{ {{ power|si }} }{ {{ omega|num }} } = {{ torque }}$$
  ---
  Each of the four shoes presses on the drum, of radius $R$, with a force $F$. So $T = 4\mu FR$:

  $$F = \frac{T}{4\mu R} = \frac{ {{ torque|num }} }{4 \times {{ friction }} \times {{ drum|si }} } = {{ normal }}$$
  ---
  The spring force equals the centrifugal force at the engagement speed $\omega_1 = {{ share|si }}\,\omega$, and only the excess presses on the drum. With the centre of mass at a radius $r$, $F = mr(\omega^2 - \omega_1^2)$:

  $$m = \frac{F}{r\omega^2[1 - (\omega_1/\omega)^2]} = \frac{ {{ normal|num }} }{ {{ centre|si }} \times {{ omega|num }}^2 \times (1 - {{ share|si }}^2)} = {{ mass }}$$
examples:
  - source: Root-finding on the power transmitted.
    givens: {power: 18 kW, speed: 720 rpm, share: 75 %, drum: 150 mm, centre: 120 mm, friction: 0.3}
    answers: {mass: 4.4438 kg}
