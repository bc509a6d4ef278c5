title: Best places for the supports of a beam
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  length: {from: 6, to: 20, step: 0.5, unit: m}
  udl: {from: 2, to: 9, step: 1, unit: kN/m}
let:
  overhang: length * (sqrt(2) - 1) / 2
spare: [udl]
text: >
  A beam of length $L = {{ length }}$ carries a uniformly distributed load of {{ udl }} over its whole length. It rests on two supports, each at a
  distance $a$ from an end.
figure: strength.loaded_beams.equal_overhangs
ask:
  overhang:
    prompt: The value of $a$ that makes the maximum bending moment (in magnitude) as small as possible
    unit: m
    decimals: 2
    slips:
      - {value: length / 4, why: 'That makes the mid-span moment zero, but leaves a larger hogging moment.'}
      - {value: 2 * overhang, why: That is the sum of the two overhangs.}
      - {value: length / 6, why: 'With so short an overhang, the sagging moment at mid-span exceeds the hogging moment.'}
      - {value: length / 3, why: Equal thirds leave the whole beam hogging.}
solution: |
  With a load $w$ per unit length, each reaction is $wL/2$. The hogging moment at a support is $wa^2/2$, and the sagging
  moment at mid-span is $(wL/2)(L/2 - a) - wL^2/8 = wL^2/8 - wLa/2$. Moving the supports inwards raises the first and
  lowers the second, so the maximum is least when they are equal. The load $w$ cancels:

  $$\frac{wa^2}{2} = \frac{wL^2}{8} - \frac{wLa}{2}, \qquad 4a^2 + 4La - L^2 = 0$$

  The positive root is

  $$a = \frac{\sqrt{2} - 1}{2}\,L = 0.2071 \times {{ length|num }} = {{ overhang }}$$
examples:
  - source: A search over the overhang with a beam-element model.
    givens: {length: 18 m, udl: 8 kN/m}
    answers: {overhang: 3.7279 m}
