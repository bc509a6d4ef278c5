title: Slip gauges for a sine bar
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: sine-bar
givens:
  centre_distance: {of: [100, 125, 150, 200, 250, 300], unit: mm, exact: true}
  angle: {from: 19, to: 38, step: 0.5, unit: degree, exact: true}
  roller_diameter: {of: [16, 20, 25], unit: mm, exact: true}
solver: manufacturing.metrology.sine_bar_stack
spare: [roller_diameter]  # A trap: the radii cancel.
text: >
  The rollers of a sine bar are {{ roller_diameter }} in diameter, and their centres are {{ centre_distance }} apart. One rests on a
  surface plate and the other on a stack of slip gauges, so that the bar is inclined at {{ angle }} to the plate.
figure: manufacturing.metrology.sine_bar
ask:
  stack:
    prompt: The height $h$ of the stack
    unit: mm
    decimals: 2
    tolerance: 0.1
    options_between: [0, centre_distance]
    slips:
      - {value: centre_distance * tan(angle), why: 'The distance between the rollers is the hypotenuse, so the sine is needed, not the tangent.'}
      - {value: centre_distance * cos(angle), why: That is the horizontal distance between the rollers.}
      - {value: stack - roller_diameter / 2, why: 'Each centre stands one radius above its support, so the radii cancel.'}
      - {value: (centre_distance + roller_diameter) * sin(angle), why: 'The length of a sine bar is taken between the centres, not over the rollers.'}
      - {value: centre_distance * sin(angle / 2), why: The bar is set to the whole angle; nothing is halved.}
solution: |
  The rollers are equal, so one centre stands $h$ above the other, whatever their diameter. The line of centres is the hypotenuse:

  $$h = L\sin\theta = {{ centre_distance|num }}\sin {{ angle }} = {{ stack|to('mm', 5) }}$$
examples:
  - source: At 30° the triangle is half of an equilateral one, so the stack is half the distance between the centres.
    givens: {centre_distance: 200 mm, angle: 30 degree, roller_diameter: 20 mm}
    answers: {stack: 100 mm}
