title: Chordal thickness and chordal addendum of a tooth
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  module: {of: [4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14], unit: mm, exact: true}
  teeth: {from: 18, to: 36, step: 1, exact: true}
solver: machines.gears.chordal_tooth
# With less between them, the key for the chord would accept the arc.
require: [pi * module / 2 - chordal_thickness > 0.0025 mm]
figure: [{use: machines.gears.tooth_chord, for: [chordal_thickness, long]}, machines.gears.tooth_height]
text: >
  The figure shows one tooth of a spur gear with {{ teeth }} teeth of module {{ module }}. The addendum is one module, and the circular thickness of the tooth is half the circular pitch. Its flanks cross the pitch
  circle at A and B.
ask:
  # A chord differs from its arc by far less than the usual 2%.
  chordal_thickness:
    prompt: The length $w$ of the chord AB
    unit: mm
    decimals: 3
    tolerance: 0.001
    slips:
      - value: pi * module / 2
        why: That is the thickness along the arc; the chord is slightly shorter.
      - value: pi * module
        why: That is the circular pitch, which spans a tooth and a space.
  chordal_addendum:
    prompt: The height $h$ of the top of the tooth above the chord AB
    unit: mm
    decimals: 3
    tolerance: 0.005
    slips:
      - value: module
        why: The addendum is measured from the pitch circle, and the chord lies inside that circle.
      - value: module + pitch_radius * (1 - cos(2 * half_angle))
        why: Half a tooth subtends $90^\circ/z$ at the centre, not $180^\circ/z$.
      - value: module - arc_height
        why: The chord lies inside the pitch circle, so the height of the arc is added.
      - value: 1.25 * module + arc_height
        why: This uses the dedendum, $1.25m$, in place of the addendum, which is one module.
      - value: module / 2 + arc_height
        why: This takes the addendum as half a module; it is a whole module, measured on the radius.
      - value: arc_height
        why: That is the height of the pitch arc above the chord; the addendum must be added.
parts:
  - Calculate the chordal thickness $w$ and the chordal addendum $h$ of the tooth.
solution: |
  The pitch radius is $r = mz/2 = {{ module|num }} \times {{ teeth }}/2 = {{ pitch_radius }}$. Half a tooth
  is a quarter of a pitch, so it subtends $\theta = 90^\circ/{{ teeth }} = {{ half_angle|to('degree', 6) }}$ at the centre.

  ---
  The chord subtends $2\theta$, so

  $$w = 2r\sin\theta = 2 \times {{ pitch_radius|num }} \times \sin {{ half_angle|to('degree', 6) }} = {{ chordal_thickness|to('mm', 6) }}$$
  ---
  The pitch circle rises $r(1 - \cos\theta)$ above the chord, and the tip is one module higher:

  $$h = m + r(1 - \cos\theta) = {{ module|num }} + {{ pitch_radius|num }}(1 - \cos {{ half_angle|to('degree', 6) }}) = {{ chordal_addendum|to('mm', 5) }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {module: 4 mm, teeth: 32}
    answers: {chordal_thickness: 6.2807 mm, chordal_addendum: 4.0771 mm}
    tolerance: 0.0001 mm
