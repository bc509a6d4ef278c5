title: Speed and resolution from a quadrature encoder
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  lines:
    of: [250, 360, 500, 600, 1000]
    exact: true
  window:
    of: [10, 20, 25, 50]
    unit: ms
  counts: {from: 300, to: 1200, step: 60, exact: true}
let:
  resolution: {formula: 360° / (4 * lines), unit: degree}
  speed: {formula: counts * resolution / window, unit: rpm}
require: [speed < 4000 rpm]
text: |
  An incremental encoder has {{ lines }} lines per revolution and two channels in quadrature. Every rising and falling edge of both channels is counted. [[speed: The counter records {{ counts }} counts in {{ window }}.]]
ask:
  resolution:
    prompt: The angular resolution
    unit: degree
    decimals: 4
  speed:
    prompt: The speed of the shaft
    unit: rpm
    decimals: 0
    follows: counts * resolution / window
    slips:
      - value: 4 * speed
        why: This takes one count for each line; each line gives four.
      - value: 2 * speed
        why: This takes two counts for each line; two edges on each of two channels give four.
      - value: speed / 60
        why: This is the speed in revolutions per second; it must be multiplied by 60.
      - value: speed * pi / 30
        why: This is the speed in rad/s, not in rpm.
      - value: speed / 4
        why: This takes 16 counts for each line, applying the factor of four twice.
parts: [Determine the angular resolution and the speed of the shaft.]
solution: |
  Each line gives a rising and a falling edge on each of two channels, or four counts. One count is therefore $360°/(4 \times {{ lines }}) = {{ resolution }}$.
  ---
  The speed is the number of revolutions divided by the time in minutes:

  $$N = \frac{ {{ counts }} \times {{ resolution|num }} }{360} \times \frac{60}{ {{ window|si }} } = {{ speed }}$$
examples:
  - source: One channel gives 150 pulses in 20 ms, or 7500 Hz, at 500 pulses a turn.
    givens: {lines: 500, window: 20 ms, counts: 600}
    answers: {speed: 900 rpm, resolution: 0.18 degree}
