title: Freezing time of a heavier, similar casting
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: chvorinov
givens:
  small: {from: 2, to: 10, step: 1, unit: kg}
  times: {of: [2, 3, 4, 5, 6]}
  large: {formula: small * times, unit: kg}
  known: {from: 3, to: 8, step: 1, unit: min}
let:
  scale: cbrt(large / small)
  time: {formula: known * scale^2, unit: min}
text: >
  A casting of {{ small }} freezes in {{ known }} in a sand mould. A geometrically similar casting of {{ large }} is poured from the same melt into the
  same sand.
ask:
  time:
    prompt: The freezing time of the larger casting
    unit: min
    decimals: 2
    slips:
      - {value: known * large / small, why: 'The time is not proportional to the mass, since the cooling area grows too.'}
      - {value: known * (large / small)^2, why: 'It is the ratio of volume to area that is squared, not the volume.'}
      - {value: known * scale, why: The time varies as the square of the modulus.}
      - {value: known * scale^4, why: The area has been squared in place of the modulus.}
      - {value: known, why: The freezing time depends on the size as well as the shape.}
      - {value: known / scale^2, why: 'The modulus is volume over area, not area over volume.'}
solution: |
  For similar castings the mass varies as the cube of a length. So every length, and the modulus $V/A$, increases by the factor $k = (m_2/m_1)^{1/3} = ({{ large|num }}/{{ small|num }})^{1/3} = {{ scale }}$.
  ---
  By Chvorinov's rule the time varies as the square of the modulus: $t_2 = t_1k^2 = {{ known|num }} \times {{ scale }}^2 = {{ time }}$.
examples:
  - source: Chvorinov's rule on the volumes and areas of two cubes.
    givens: {small: 4 kg, large: 20 kg, known: 5 min}
    answers: {time: 14.62009 min}
