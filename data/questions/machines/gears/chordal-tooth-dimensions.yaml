title: Settings of a gear tooth vernier
exams: [gate, ese, diploma]
difficulty: medium
level: multi-step
givens:
  module: {of: [4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14], unit: mm, exact: true}
  teeth: {from: 18, to: 36, step: 1, exact: true}
  pitch_diameter: {formula: module * teeth, unit: mm, exact: true}
unprinted: [module]
solver: machines.gears.chordal_tooth
# With less between them, the key for the chord would accept the arc.
require: [pi * module / 2 - chordal_thickness > 0.0025 mm]
figure: machines.gears.tooth_chord
text: >
  A spur gear with {{ teeth }} teeth and a pitch diameter of {{ pitch_diameter }} is checked with a gear
  tooth vernier. The tongue rests on top of a tooth, and the jaws touch the flanks at A and B, on the
  pitch circle. [[chordal_addendum: The addendum equals the module.]] Teeth and spaces cover equal arcs of the pitch
  circle.
ask:
  # A chord differs from its arc by far less than the usual 2%.
  chordal_addendum:
    prompt: The depth $h$ to which the tongue must be set
    unit: mm
    decimals: 3
    tolerance: 0.005
    slips:
      - value: module
        why: The jaws touch on a chord, which lies deeper than the top of the pitch arc.
      - value: module + pitch_radius * (1 - cos(2 * half_angle))
        why: Half a tooth subtends $90^\circ/z$ at the centre, not $180^\circ/z$.
  chordal_thickness:
    prompt: The reading $w$ across the jaws for a perfect tooth
    unit: mm
    decimals: 3
    tolerance: 0.001
    slips:
      - value: pi * module / 2
        why: The jaws measure the chord, which is slightly shorter than the arc.
      - value: pi * module
        why: That is the circular pitch, which spans a tooth and a space.
      - value: pitch_diameter * sin(2 * half_angle)
        why: Half a tooth subtends $90^\circ/z$ at the centre, not $180^\circ/z$.
      - value: chordal_thickness / 2
        why: That is $r\sin\theta$, which is only half the chord.
      - value: module
        why: That is the module; a tooth is about $\pi/2$ modules thick.
      - value: 2.25 * module
        why: That is the usual whole depth of a tooth, $2.25m$, not its thickness.
parts:
  - Calculate the depth $h$ to which the tongue must be set, and the reading $w$ across the jaws for a perfect tooth.
solution: |
  The module is $m = d/z = {{ pitch_diameter|num }}/{{ teeth }} = {{ module }}$, and the pitch radius is
  $r = {{ pitch_radius }}$. The pitch circle holds $2z$ equal arcs, so half of one tooth subtends
  $\theta = 360^\circ/(4 \times {{ teeth }}) = {{ half_angle|to('degree', 6) }}$.
  ---
  The top of the tooth is $r + m$ from the centre, and the chord AB is $r\cos\theta$ from it:

  $$h = r + m - r\cos\theta = {{ pitch_radius|num }} + {{ module|num }} - {{ pitch_radius|num }}\cos {{ half_angle|to('degree', 6) }} = {{ chordal_addendum|to('mm', 5) }}$$

  ---
  The jaws measure the chord AB, which subtends $2\theta$:

  $$w = d\sin\theta = {{ pitch_diameter|num }}\sin {{ half_angle|to('degree', 6) }} = {{ chordal_thickness|to('mm', 6) }}$$
examples:
  - source: Computed by a separate script, written apart from the solver.
    givens: {module: 4 mm, teeth: 32}
    answers: {chordal_thickness: 6.2807 mm, chordal_addendum: 4.0771 mm}
    tolerance: 0.0001 mm
