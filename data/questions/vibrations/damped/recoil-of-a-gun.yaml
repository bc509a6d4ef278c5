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
  - prompt: Derive the displacement on the return stroke, and find the maximum speed of return.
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
    answer: The characteristic equation has equal roots $-\omega_n$, so $x = (A + Bt)e^{-\omega_nt}$. The barrel starts from rest at $x_0$, so $x = x_0(1 + \omega_nt)e^{-\omega_nt}$.
  - prompt: Determine the time from the start of the return until the displacement is {{ left }} of the recoil.
    asks: [time]
solution: |
  The kinetic energy goes into the spring: $k = {{ mass|num }} \times {{ speed|num }}^2/{{ recoil|num }}^2$ N/m,
  or {{ stiffness }}.
  ---
  The natural frequency is $\sqrt{ {{ stiffness|si }}/{{ mass|num }} } = {{ frequency }}$, so
  $c = 2m\omega_n = {{ damping }}$.
  ---
  The speed $x_0\omega_n^2te^{-\omega_nt}$ peaks at $\omega_nt = 1$, where it is
  ${{ recoil|num }} \times {{ frequency|num }}/e = {{ fastest }}$.
  ---
  By trial, $(1 + \omega_nt)e^{-\omega_nt} = {{ left|si }}$ at
  $\omega_nt = {% if left < 0.07 %}4.744{% else %}3.890{% endif %}$. Dividing by {{ frequency }} gives
  $t = {{ time }}$.
examples:
  - source: Both strokes integrated numerically.
    givens: {mass: 900 kg, speed: 30 m/s, recoil: 1 m, left: 10 %}
    answers: {stiffness: 810 kN/m, damping: 54 kN·s/m, fastest: 11.036 m/s, time: 0.12966 s}
