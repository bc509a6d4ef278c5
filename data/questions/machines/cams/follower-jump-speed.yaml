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
text: The circular cam shown has its centre at C and rotates about O, with OC = {{ eccentricity }}. The follower has a mass of {{ mass
  }}. The spring has a stiffness of {{ rate }}, and exerts {{ preload }} when the follower is lowest. Neglect gravity and friction.
figure: machines.drives.sprung_follower
ask:
  omega:
    prompt: The cam speed at which the follower begins to lose contact
    unit: rad/s
    slips:
      - {value: sqrt((preload + rate * eccentricity) / (mass * eccentricity)), why: 'This compresses the spring by $e$ only; the lift is $2e$.'}
      - {value: sqrt(preload / (mass * eccentricity)), why: 'This uses the spring force at the lowest position; contact is lost at the top, where the spring is compressed by a further $2e$.'}
      - {value: sqrt(rate / mass), why: That is the natural frequency of the follower on its spring.}
      - {value: sqrt(top / (mass * eccentricity / 2)), why: 'This takes the maximum retardation as $e\omega^2/2$; the amplitude is the whole eccentricity.'}
      - {value: sqrt(top / (2 * mass * eccentricity)), why: 'This takes the maximum retardation as $2e\omega^2$; the amplitude is the eccentricity, not the lift.'}
solution: |
  With the eccentricity $e$, the follower moves harmonically with amplitude $e$ and lift $2e$. Contact is lost first at the top, where the retardation
  has its maximum value $e\omega^2$. With the initial force $F_0$ and stiffness $k$, the spring force there is

  $$F = F_0 + 2ke = {{ preload|num }} + 2 \times {{ rate|num }} \times {{ eccentricity|num }} = {{ top }}$$
  ---
  The contact force falls to zero when the whole spring force is needed to retard the follower, $F = me\omega^2$:

  $$\omega = \sqrt{\frac{F}{me} } = \sqrt{\frac{ {{ top|num }} }{ {{ mass|num }} \times {{ eccentricity|si }} } } = {{ omega }}$$
examples:
  - source: Root-finding on the least contact force over a revolution.
    givens: {eccentricity: 20 mm, mass: 0.8 kg, rate: 5 N/mm, preload: 60 N}
    answers: {omega: 127.48 rad/s}
