title: Torque to lower a load on a screw
exams: [gate, ese]
difficulty: medium
family: screw-locking
level: multi-step
givens:
  load: {from: 10, to: 40, step: 5, unit: kN}
  diameter: {from: 40, to: 60, step: 5, unit: mm}
  pitch: {from: 6, to: 8, step: 1, unit: mm}
  friction: {from: 0.12, to: 0.18, step: 0.02}
let:
  slope: pitch/(pi*diameter)
  torque: {formula: load*diameter/2*(friction - slope)/(1 + friction*slope), unit: N·m}
text: A single-start square-threaded screw of mean diameter {{ diameter }} and pitch {{ pitch }} carries an axial load of
  {{ load }}. The coefficient of thread friction is {{ friction }}. Neglect collar friction.
ask:
  torque:
    prompt: The torque needed to lower the load
    unit: N·m
    decimals: 1
    slips:
    - {value: load*diameter/2*(friction + slope)/(1 - friction*slope), why: That torque raises the load.}
    - {value: 2*torque, why: 'The arm is the mean radius, not the diameter.'}
    - {value: load*diameter/2*friction, why: The slope of the thread was left out.}
    - {value: load*diameter/2*slope, why: That is the torque without friction.}
    - {value: torque/2, why: The mean diameter was halved twice.}
solution: |
  The load helps the motion, so $T = \frac{Wd}{2}\tan(\phi - \alpha)$, where $\tan\alpha = p/(\pi d) = {{ slope }}$. Thus $T = \frac{ {{ load|num }} \times {{ diameter|num }} }{2} \times \frac{ {{ friction }} - {{ slope }} }{1 + {{ friction }} \times {{ slope }} } = {{ torque }}$.
examples:
- source: Bisection on the force balance of a block on the unrolled thread.
  givens: {load: 10 kN, diameter: 40 mm, pitch: 6 mm, friction: 0.12}
  answers: {torque: 14.3684 N·m}
