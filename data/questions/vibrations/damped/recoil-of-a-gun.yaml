title: Recoil and critically damped return of a gun barrel
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  mass: {from: 400, to: 900, step: 100, unit: kg}
  speed: {from: 15, to: 30, step: 5, unit: m/s}
  recoil: {from: 0.8, to: 1.4, step: 0.2, unit: m}
  left: {of: [5, 10], unit: '%'}
let:
  frequency: {formula: speed / recoil, unit: rad/s}
  stiffness: mass * frequency^2
  damping: 2 * mass * frequency
  fastest: speed / exp(1)
  time: (4.7439 if left < 0.07 else 3.8897) / frequency
forms: [long]
text: >
  A gun barrel of mass {{ mass }} recoils at an initial speed of {{ speed }} against a spring alone, and stops in
  {{ recoil }}. A dashpot then engages and gives critical damping on the return stroke.
ask:
  stiffness:
    prompt: The stiffness of the spring
    unit: kN/m
    decimals: 1
    marks: 3
    slips:
      - {value: stiffness / 2, why: Both energies have the factor 1/2.}
      - {value: 2 * stiffness, why: The kinetic energy is $mv^2/2$.}
      - {value: stiffness * 9.81, why: 'The kinetic energy uses the mass, not the weight.'}
  damping:
    prompt: The damping coefficient
    unit: kN·s/m
    decimals: 2
    marks: 3
    follows: 2 * sqrt(stiffness * mass)
  fastest:
    prompt: The maximum speed of return
    unit: m/s
    decimals: 2
    marks: 3
  time:
    prompt: The time of return
    unit: s
    decimals: 3
    marks: 3
parts:
  - prompt: Calculate the stiffness of the spring and the coefficient of the dashpot.
    asks: [stiffness, damping]
  - prompt: Derive an expression for the displacement on the return stroke, and find the maximum speed of return.
    asks: [fastest]
    points:
      - each: 2
        of:
          - text: The characteristic equation has equal roots $-\omega_n$, so $x = (A + Bt)e^{-\omega_nt}$.
            terms:
              - '(A + Bt)e | (A + Bt)exp | (A + B t)e | (C1 + C2 t)e | (C1 + C2t)e | (C1 + C2 t)exp'
          - text: The barrel starts from rest at $x_0$, so $x = x_0(1 + \omega_nt)e^{-\omega_nt}$.
            terms:
              - '(1 + ω_n t)e | (1 + ωt)e | (1 + ωnt)e | (1 + wt)e | (1 + wn t)e | (1 + wn t)exp | (1 + wt)exp | (1 + omega t)e | (1 + omega_n t)e'
    answer: |
      On the return stroke $m\ddot{x} + c\dot{x} + kx = 0$, where $x$ is measured from the firing position. With critical damping,
      $c = 2m\omega_n$, the characteristic equation is $(s + \omega_n)^2 = 0$. Its roots are equal, so $x = (A + Bt)e^{-\omega_nt}$.

      The barrel starts from rest at the recoil distance $x_0$. The condition $x(0) = x_0$ gives $A = x_0$, and
      $\dot{x}(0) = B - \omega_nA = 0$ gives $B = \omega_nx_0$. Hence $x = x_0(1 + \omega_nt)e^{-\omega_nt}$.
  - prompt: Determine the time from the start of the return until the displacement is {{ left }} of the recoil.
    asks: [time]
solution: |
  There is no damping during the recoil $x_0$, so the kinetic energy of the barrel is all stored in the spring: $\frac12mv^2 = \frac12kx_0^2$.

  $$k = \frac{mv^2}{x_0^2} = \frac{ {{ mass|num }} \times {{ speed|num }}^2}{ {{ recoil|num }}^2}\ \text{N/m} = {{ stiffness }}$$
  ---
  The natural frequency is $\omega_n = \sqrt{k/m} = \sqrt{ {{ stiffness|si }}/{{ mass|num }} } = {{ frequency }}$, so the critical damping coefficient is

  $$c = 2m\omega_n = 2 \times {{ mass|num }} \times {{ frequency|num }}\ \text{N·s/m} = {{ damping }}$$
  ---
  Differentiating, the speed of return is $|\dot{x}| = x_0\omega_n^2te^{-\omega_nt}$. Its own derivative,
  $x_0\omega_n^2(1 - \omega_nt)e^{-\omega_nt}$, is zero at $\omega_nt = 1$, so

  $$v_{\max} = \frac{x_0\omega_n}{e} = \frac{ {{ recoil|num }} \times {{ frequency|num }} }{2.718} = {{ fastest }}$$
  ---
  The condition is $x/x_0 = (1 + \omega_nt)e^{-\omega_nt} = {{ left|si }}$, which is solved by trial.
  {% if left < 0.07 %}The left side is 0.0518 at $\omega_nt = 4.7$ and 0.0477 at 4.8, and the root is 4.744.{% else %}The left side is 0.1074 at $\omega_nt = 3.8$ and 0.0992 at 3.9, and the root is 3.890.{% endif %} Hence

  $$t = \frac{ {% if left < 0.07 %}4.744{% else %}3.890{% endif %} }{\omega_n} = \frac{ {% if left < 0.07 %}4.744{% else %}3.890{% endif %} }{ {{ frequency|num }} } = {{ time }}$$
examples:
  - source: Both strokes integrated numerically.
    givens: {mass: 900 kg, speed: 30 m/s, recoil: 1 m, left: 10 %}
    answers: {stiffness: 810 kN/m, damping: 54 kN·s/m, fastest: 11.036 m/s, time: 0.12966 s}
