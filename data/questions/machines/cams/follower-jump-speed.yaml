title: Speed at which a follower jumps
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  eccentricity: {from: 10, to: 25, step: 5, unit: mm}
  mass:
    of: [0.8, 1, 1.5, 2]
    unit: kg
  rate: {from: 4, to: 10, step: 1, unit: N/mm}
  preload: {from: 40, to: 100, step: 20, unit: N}
let:
  top: {formula: preload + 2 * rate * eccentricity, unit: N}
  omega: {formula: sqrt(top / (mass * eccentricity)), unit: rad/s}
require: [preload < 1.5 * rate * eccentricity]
text: The circular cam shown has its centre at C and turns about O, with OC = {{ eccentricity }}. The follower has a mass of {{ mass
  }}. The spring has a stiffness of {{ rate }}, and exerts {{ preload }} when the follower is lowest. Neglect gravity and friction.
figure: machines.drives.sprung_follower
ask:
  omega:
    prompt: The cam speed at which the follower begins to lose contact
    unit: rad/s
    slips:
      - {value: sqrt((preload + rate * eccentricity) / (mass * eccentricity)), why: The lift is twice the eccentricity.}
      - {value: sqrt(preload / (mass * eccentricity)), why: The spring is compressed further at the top of the lift.}
      - {value: sqrt(rate / mass), why: That is the natural frequency of the follower on its spring.}
      - {value: sqrt(top / (mass * eccentricity / 2)), why: 'The amplitude is the eccentricity, not half of it.'}
      - {value: sqrt(top / (2 * mass * eccentricity)), why: 'The amplitude is the eccentricity, not the whole lift.'}
solution: |
  The motion is harmonic, with a lift of $2e$. Contact is lost first at the top, where the deceleration $e\omega^2$ is greatest. The spring force there is

  $$F = {{ preload }}  + 2 \times {{ rate }}  \times {{ eccentricity }}  = {{ top }}$$
  ---
  The contact force vanishes when the spring can only just supply $me\omega^2$:

  $$\omega = \sqrt{\frac{ {{ top }} }{ {{ mass }}  \times {{ eccentricity }} }} = {{ omega }}$$
examples:
  - source: Root-finding on the least contact force over a revolution.
    givens: {eccentricity: 20 mm, mass: 0.8 kg, rate: 5 N/mm, preload: 60 N}
    answers: {omega: 127.48 rad/s}
