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
    - {value: load*diameter/2*(friction + slope)/(1 - friction*slope), why: 'This uses $\tan(\phi + \alpha)$, which gives the torque to raise the load.'}
    - {value: 2*torque, why: 'The arm is the mean radius, not the diameter.'}
    - {value: load*diameter/2*friction, why: 'This neglects the helix angle, through which the load assists the lowering.'}
    - {value: load*diameter/2*slope, why: 'This is $W(d/2)\tan\alpha$, the torque to raise the load without friction.'}
    - {value: torque/2, why: 'This takes the arm of the effort as $d/4$; it is the mean radius $d/2$.'}
solution: |
  For a single start the lead equals the pitch, so the helix angle $\alpha$ is given by

  $$\tan\alpha = \frac{p}{\pi d} = \frac{ {{ pitch|num }} }{\pi \times {{ diameter|num }} } = {{ slope }}$$

  In lowering, the load assists the motion and friction opposes it. With the friction angle $\phi = \tan^{-1}\mu$, the effort at the mean radius is $W\tan(\phi - \alpha)$, so

  $$T = \frac{Wd}{2} \times \frac{\mu - \tan\alpha}{1 + \mu\tan\alpha} = \frac{ {{ load|si }} \times {{ diameter|si }} }{2} \times \frac{ {{ friction }} - {{ slope }} }{1 + {{ friction }} \times {{ slope }} } = {{ torque }}$$
examples:
- source: Bisection on the force balance of a block on the unrolled thread.
  givens: {load: 10 kN, diameter: 40 mm, pitch: 6 mm, friction: 0.12}
  answers: {torque: 14.3684 N·m}
