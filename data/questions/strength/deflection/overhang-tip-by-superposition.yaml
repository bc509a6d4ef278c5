title: Tip deflection of a loaded overhang
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  load: {from: 2, to: 10, step: 2, unit: kN}
  span: {from: 3, to: 6, step: 1, unit: m}
  overhang: {of: [0.8, 1.1, 1.3], unit: m}
  rigidity: {of: [2000, 3000], unit: kN·m^2}
let:
  slope: load * overhang * span / (3 * rigidity)
  tip: slope * overhang + load * overhang^3 / (3 * rigidity)
symbols: {P: load, L: span, a: overhang, EI: rigidity}
text: >
  The light beam shown has a uniform flexural rigidity $EI$.
figure: strength.loaded_beams.loaded_overhang
ask:
  tip:
    prompt: The deflection under the load
    expression: P * a^2 * (L + a) / (3 * EI)
    slips:
      - {value: P * a^3 / (3 * EI), why: 'That treats B as a fixed end, but the beam also rotates there.'}
      - {value: P * a^2 * L / (3 * EI), why: The bending of the overhang itself was left out.}
      - {value: P * (L + a)^3 / (3 * EI), why: That is a cantilever of the whole length.}
      - {value: P * a^2 * (L + 2 * a) / (6 * EI), why: The slope $ML/6EI$ belongs to the far support A.}
solution: |
  A moment $M$ at one end of a simply supported span rotates that end through $ML/(3EI)$. Here $M = Pa$ at B, so the
  rotation is $PaL/(3EI)$, which lowers the tip by $a$ times that angle. The overhang
  also bends as a cantilever:

  $$\delta = \frac{Pa^2L}{3EI} + \frac{Pa^3}{3EI} = {{ tip }}$$
examples:
  - source: A beam-element model.
    givens: {load: 10 kN, span: 6 m, overhang: 1.1 m, rigidity: 2000 kN·m^2}
    answers: {tip: 14.318 mm}
