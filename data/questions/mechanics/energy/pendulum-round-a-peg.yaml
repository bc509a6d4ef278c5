title: Pendulum that circles a peg
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  length: {from: 0.6, to: 2.6, step: 0.1, unit: m}
  mass: {from: 0.2, to: 1.2, step: 0.1, unit: kg}
let:
  radius: {formula: length / 2.5, unit: m}
  depth: length - radius
spare: [mass]
text: >
  A bob of mass {{ mass }} on a light string of length {{ length }} is released from rest with the string horizontal
  and taut. The string catches on a thin peg directly below its point of support.
ask:
  depth:
    prompt: The minimum depth of the peg below the support for the bob to circle it with the string taut
    unit: m
    decimals: 3
    options_between: [0 m, length]
    slips:
      - {value: length / 2, why: The bob needs a speed at the top of its circle to keep the string taut.}
      - {value: radius, why: That is the radius of the small circle.}
      - {value: 2 * length / 3, why: 'The kinetic energy at the top is $mgr/2$, not $mgr$.'}
      - {value: 0.8 * length, why: 'The speed at the bottom is $\sqrt{2gL}$, not $\sqrt{gL}$.'}
      - {value: length / 3, why: The top of the small circle is two radii above its bottom.}
solution: |
  The string stays taut if $v^2 = gr$ at the top of the small circle. Energy gives $gL = 2gr + gr/2$, so
  $r = L/2.5 = {{ radius }}$. The depth of the peg is ${{ length|num }} - {{ radius|num }} = {{ depth }}$.
examples:
  - source: Root finding on the tension at the top of the numerically integrated swing.
    givens: {length: 2.3 m, mass: 1 kg}
    answers: {depth: 1.38 m}
