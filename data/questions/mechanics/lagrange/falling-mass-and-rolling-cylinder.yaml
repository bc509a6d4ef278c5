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
      - {with: {top: 3 - top}, why: '{% if top == 2 %}This gives the axle the speed of the cord, but the cord leaves the top, which moves twice as fast as the axle.{% else %}This takes the cord as leaving the top of the cylinder, but it is attached to the axle and moves with it.{% endif %}'}
      - {value: hanging * g / (effective - hanging), why: 'This takes the tension as the full weight $mg$, omitting the inertia of the hanging mass.'}
      - {value: hanging * g / (hanging + 2 * cylinder / top^2), why: That takes the cylinder as a thin ring.}
      - {value: acceleration / 2, why: 'This takes the kinetic energy as $m_e\dot y^2$ in place of $m_e\dot y^2/2$.'}
solution: |
  Let the hanging mass $m$ descend by $y$. {% if top == 2 %}The top of a rolling cylinder moves twice as fast as its axle, so the axle moves at $v = \dot y/2$.{% else %}The axle moves with the cord, at $v = \dot y$.{% endif %} Whatever its radius $r$, the cylinder of mass $M$ has the kinetic energy

  $$\tfrac12 Mv^2 + \tfrac12\left(\tfrac12 Mr^2\right)\left(\frac{v}{r}\right)^2 = \tfrac12(1.5M)v^2$$

  The total kinetic energy is therefore $m_e\dot y^2/2$, with the equivalent mass

  $$m_e = m + 1.5M{% if top == 2 %}/4{% endif %} = {{ hanging|num }} + 1.5 \times {{ cylinder|num }}{% if top == 2 %}/4{% endif %} = {{ effective }}$$

  The Lagrangian is $L = m_e\dot{y}^2/2 + mgy$, so the equation of motion is $m_e\ddot y = mg$:

  $$\ddot{y} = \frac{ {{ hanging|num }} \times 9.81}{ {{ effective|num }} } = {{ acceleration }}$$
examples:
  - source: Newton's equations for tension, friction and acceleration, solved together.
    givens: {cylinder: 35 kg, hanging: 8 kg, radius: 150 mm, top: 2}
    answers: {acceleration: 3.715 m/s^2}
