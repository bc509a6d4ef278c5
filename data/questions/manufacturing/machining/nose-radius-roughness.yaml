title: Maximum feed for a given ideal roughness
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: feed-marks
givens:
  radius: {of: [0.4, 0.6, 0.8, 1, 1.2, 1.6, 2, 2.4], unit: mm}
  roughness: {from: 2, to: 20, step: 0.5, unit: µm}
let:
  feed: {formula: sqrt(8 * radius * roughness), unit: mm}
require: [feed < 0.3 * radius]
text: >
  A shaft is finish turned with a tool of nose radius {{ radius }}. The ideal peak-to-valley roughness must not exceed {{ roughness }}.
ask:
  feed:
    prompt: The maximum feed per revolution
    unit: mm
    decimals: 3
    slips:
      - {value: feed / 2, why: That is half the distance between neighbouring peaks.}
      - {value: feed * 2, why: That treats the given height as the centre-line average.}
      - {value: feed * sqrt(2), why: That uses the diameter of the nose.}
      - {value: feed / sqrt(2), why: 'The height is $f^2/(8R)$, not $f^2/(4R)$.'}
solution: |
  A nose of radius $R$ leaves circular arcs one feed $f$ apart. For the peak-to-valley height $h$, $(R - h)^2 + (f/2)^2 = R^2$, so $h \approx f^2/(8R)$. With $h$ in mm,

  $$f = \sqrt{8Rh} = \sqrt{8 \times {{ radius|num }} \times {{ roughness|num('mm') }} } = {{ feed }}$$
examples:
  - source: Root search on the exact height of the cusp between two circles.
    givens: {radius: 2 mm, roughness: 4 µm}
    answers: {feed: 0.2528557 mm}
