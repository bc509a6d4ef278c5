title: Falling mass that pulls a rolling cylinder
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  cylinder: {from: 10, to: 40, step: 5, unit: kg}
  hanging: {from: 2, to: 10, step: 1, unit: kg}
  radius: {from: 100, to: 200, step: 50, unit: mm}
  top: {of: [1, 2], exact: true}
let:
  effective: {formula: hanging + 1.5 * cylinder / top^2, unit: kg}
  acceleration: hanging * g / effective
spare: [radius]
text: >
  A uniform solid cylinder of mass {{ cylinder }} and radius {{ radius }} rolls without slipping on a level table. A
  light cord runs horizontally from {% if top == 2 %}the top of the cylinder, round which it is wound,{% else %}its
  axle{% endif %} over a light pulley to a hanging mass of {{ hanging }}. Take $g = 9.81$ m/s².
ask:
  acceleration:
    prompt: The acceleration of the hanging mass
    unit: m/s^2
    decimals: 2
    options_between: [0 m/s^2, g]
    slips:
      - {value: hanging * g / (hanging + cylinder / top^2), why: The energy of rotation was left out.}
      - {with: {top: 3 - top}, why: The top of a rolling cylinder moves twice as fast as its axle.}
      - {value: hanging * g / (effective - hanging), why: The hanging mass has kinetic energy too.}
      - {value: hanging * g / (hanging + 2 * cylinder / top^2), why: That takes the cylinder as a thin ring.}
      - {value: acceleration / 2, why: The half in the kinetic energy cancels on differentiating.}
solution: |
  Take the drop $y$ of the mass as the coordinate. The axle moves at $v = \dot{y}{% if top == 2 %}/2{% endif %}$, and
  a rolling cylinder has the energy $3Mv^2/4$. So the Lagrangian, kinetic less potential energy, is $L = m_e\dot{y}^2/2 + mgy$, with
  $m_e = {{ hanging|num }} + 1.5 \times {{ cylinder|num }}{% if top == 2 %}/4{% endif %} = {{ effective }}$.
  Lagrange's equation gives $\ddot{y} = {{ hanging|num }} \times 9.81/{{ effective|num }} = {{ acceleration }}$.
examples:
  - source: Newton's equations for tension, friction and acceleration, solved together.
    givens: {cylinder: 35 kg, hanging: 8 kg, radius: 150 mm, top: 2}
    answers: {acceleration: 3.715 m/s^2}
