title: Gear ratio for the quickest start
exams: [gate, ese]
difficulty: hard
level: insight
family: referred-inertia
givens:
  motor: {from: 0.1, to: 0.5, step: 0.02, unit: kg·m^2}
  load: {from: 4, to: 20, step: 1, unit: kg·m^2}
let: {ratio: sqrt(load / motor)}
symbols: {I_m: motor, I_L: load}
text: A motor of rotor inertia $I_m$ exerts a constant torque. It drives a load of inertia $I_L$ through light, frictionless gears.
  There is no resisting torque.
ask:
  ratio:
    prompt: The ratio of motor speed to load speed that gives the load its maximum acceleration
    expression: sqrt(I_L / I_m)
    slips:
      - {value: I_L / I_m, why: 'This refers the motor''s inertia to the load shaft as $nI_m$; it is $n^2I_m$.'}
      - {value: sqrt(I_m / I_L), why: That is the ratio of load speed to motor speed.}
      - {value: sqrt(1 + I_L / I_m), why: 'This sets $n^2I_m = I_m + I_L$; the maximum is at $n^2I_m = I_L$.'}
      - {value: (I_L / I_m)^2, why: 'The square of the ratio equals $I_L/I_m$, so a root is needed.'}
solution: |
  Let the motor torque be $T$ and the speed ratio $n$. Referred to the load shaft, the torque is $nT$ and the motor's inertia is $n^2I_m$, so

  $$\alpha = \frac{nT}{I_L + n^2I_m}, \qquad \frac{d\alpha}{dn} = \frac{T(I_L - n^2I_m)}{(I_L + n^2I_m)^2}$$

  The acceleration is maximum when this derivative is zero, that is when $n^2I_m = I_L$:

  $$n = {{ ratio }}$$
examples:
  - source: A numerical search, with the inertias referred to the motor shaft.
    givens: {motor: 0.32 kg·m^2, load: 17 kg·m^2}
    answers: {ratio: 7.2888}
