title: Which reed responds most to a tone
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  tone: {from: 128, to: 400, step: 8, unit: Hz}
  offset: {of: [-16, -12, -8, 8, 12, 16], unit: Hz}
unprinted: [offset]
let:
  nearest: {formula: tone + offset, unit: Hz}
  ratio: tone / nearest
  factor: 1 / abs(1 - ratio^2)
  quarter: {formula: tone / 4, unit: Hz}
  half: {formula: tone / 2, unit: Hz}
  lower: {formula: 0.625 * tone, unit: Hz}
  higher: {formula: 1.5 * tone, unit: Hz}
  double: {formula: 2 * tone, unit: Hz}
text: >
  A pure tone of {{ tone }} exerts the same harmonic force on each of four reeds. The reeds have equal
  stiffness but different masses, and each acts as a linear oscillator with one degree of freedom and
  very little damping.
pools:
  - prompt: The steady amplitude is maximum in the reed whose natural frequency is
    right: ['{{ nearest }}']
    wrong:
      - text: '{{ quarter }}'
        why: At $r = 4$ the amplitude is only 1/15 of the static deflection.
      - text: '{{ half }}'
        why: At $r = 2$ the amplitude is only 1/3 of the static deflection; a linear system does not resonate there.
      - text: '{{ lower }}'
        why: At $r = 1.6$ the amplitude is only 0.64 of the static deflection.
      - text: '{{ higher }}'
        why: At $r = 2/3$ the amplitude is only 1.8 times the static deflection.
      - text: '{{ double }}'
        why: At $r = 1/2$ the amplitude is only 1.33 times the static deflection; a pure tone has no harmonic to excite this reed.
solution: |
  The reeds have the same static deflection, and with little damping it is magnified by
  $1/|1 - r^2|$, where $r$ is the forcing frequency over the natural frequency. The reed with the
  smallest $|1 - r^2|$ has the maximum amplitude. For the reed of {{ nearest }},
  $r = {{ tone|num }}/{{ nearest|num }} = {{ ratio }}$ and the magnification is
  $1/|1 - {{ ratio }}^2| \approx {{ factor|to('', 2) }}$; for each of the others it is less than 2.
examples:
  - source: The complex response of six lightly damped reeds, compared numerically.
    givens: {tone: 144 Hz, offset: -16 Hz}
    answers: {nearest: 128 Hz, ratio: 1.125}
