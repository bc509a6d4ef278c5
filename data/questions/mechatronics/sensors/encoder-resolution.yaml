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
  An incremental encoder has {{ lines }} lines and two channels in quadrature. Every rising and falling edge of both channels is counted. [[speed: The counter gains {{ counts }} counts in {{ window }}.]]
ask:
  resolution:
    prompt: The angular resolution
    unit: degree
    decimals: 4
  speed:
    prompt: The speed of the shaft
    unit: rpm
    decimals: 0
    slips:
      - value: 4 * speed
        why: Each line gives four counts, not one.
      - value: 2 * speed
        why: Each line gives two edges on each of two channels.
      - value: speed / 60
        why: That is the number of revolutions in a second.
      - value: speed * pi / 30
        why: That is the speed in rad/s.
      - value: speed / 4
        why: The factor of four was applied twice.
parts: [Determine the angular resolution and the speed of the shaft.]
solution: |
  Each line gives four edges, so one count is $360/(4 \times {{ lines }}) = {{ resolution }}$.
  ---
  The speed is the angle counted, in revolutions, over the time: $N = ({{ counts }} \times {{ resolution|num }}/360) \times 60/{{ window|si }} = {{ speed }}$.
examples:
  - source: One channel gives 150 pulses in 20 ms, or 7500 Hz, at 500 pulses a turn.
    givens: {lines: 500, window: 20 ms, counts: 600}
    answers: {speed: 900 rpm, resolution: 0.18 degree}
