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
    prompt: The minimum depth of the peg below the support for the bob to describe a complete circle about it
    unit: m
    decimals: 3
    options_between: [0 m, length]
    slips:
      - {value: length / 2, why: 'This lets the bob reach the top with zero speed, but it needs $v^2 = gr$ there to keep the string taut.'}
      - {value: radius, why: 'This is the radius $r$ of the circle about the peg; the depth of the peg is $L - r$.'}
      - {value: 2 * length / 3, why: 'The kinetic energy at the top is $mgr/2$, not $mgr$.'}
      - {value: 0.8 * length, why: 'The speed at the bottom is $\sqrt{2gL}$, not $\sqrt{gL}$.'}
      - {value: length / 3, why: 'This takes the top of the circle as $r$ above its lowest point, in place of $2r$.'}
solution: |
  Let $r$ be the radius of the circle about the peg. The string is just taut at the top if the weight alone provides the centripetal force: $mg = mv^2/r$, or $v^2 = gr$.

  The bob starts at a height $L$ above the lowest point, and the top of the circle is $2r$ above that point. By conservation of energy,

  $$mgL = mg(2r) + \tfrac12 m(gr) = 2.5\,mgr$$

  The mass cancels, and $r = L/2.5 = {{ length|num }}/2.5 = {{ radius }}$. The depth of the peg is

  $$L - r = {{ length|num }} - {{ radius|num }} = {{ depth }}$$
examples:
  - source: Root finding on the tension at the top of the numerically integrated swing.
    givens: {length: 2.3 m, mass: 1 kg}
    answers: {depth: 1.38 m}
