title: Pressure angle at an extended centre distance
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  module:
    of: [3, 4, 5]
    unit: mm
  pinion: {from: 20, to: 28, step: 2, exact: true}
  gear: {from: 40, to: 60, step: 5, exact: true}
  pressure: 20 degree
  extra:
    of: [1.5, 2, 2.5]
    unit: mm
let:
  distance: {formula: module * (pinion + gear) / 2, unit: mm}
  operating: {formula: acos(distance * cos(pressure) / (distance + extra)), unit: degree}
  radius: {formula: (distance + extra) * pinion / (pinion + gear), unit: mm}
require: [extra < 0.55 * module]
text: Two involute spur gears with {{ pinion }} and {{ gear }} teeth are cut with a module of {{ module }} and a pressure angle of {{
  pressure }}. They are mounted {{ extra }} farther apart than the standard centre distance.
parts:
  - prompt: Determine the operating pressure angle and the operating pitch radius of the pinion.
    asks: [operating, radius]
ask:
  operating:
    prompt: The operating pressure angle
    unit: degree
    decimals: 2
    tolerance: 0.1
    slips:
      - {value: pressure, why: 'The speed ratio stays the same, but the pressure angle does not.'}
      - with: {extra: -extra}
        why: This subtracts the change from the centre distance; moving the gears apart raises the pressure angle.
      - with: {extra: 2 * extra}
        why: This adds the whole increase to each pitch radius; the two radii share it.
      - {value: acos(module * pinion * cos(pressure) / (module * pinion + 2 * extra)), why: 'This adds the whole increase to the pinion''s pitch radius; the two radii share it in the ratio of the teeth.'}
  radius: {prompt: The operating pitch radius of the pinion, unit: mm, decimals: 2, tolerance: 0.05}
solution: |
  The standard centre distance is

  $$C = \frac{m(z_1 + z_2)}{2} = \frac{ {{ module|num }} \times ({{ pinion }} + {{ gear }})}{2} = {{ distance }}$$
  ---
  The base circles are fixed when the teeth are cut. The sum of their radii is $C\cos\phi$, so at the new centre distance $C'\cos\phi' = C\cos\phi$:

  $$\phi' = \cos^{-1}\frac{C\cos\phi}{C'} = \cos^{-1}\frac{ {{ distance|num }} \times \cos {{ pressure }} }{ {{ distance|num }} + {{ extra|num }} } = {{ operating }}$$
  ---
  The speed ratio does not change, so the pitch point divides the new centre distance in the ratio of the teeth:

  $$r' = \frac{C'z_1}{z_1 + z_2} = \frac{({{ distance|num }} + {{ extra|num }}) \times {{ pinion }} }{ {{ pinion }} + {{ gear }} } = {{ radius }}$$
examples:
  - source: The length of the common tangent to the two base circles, by Pythagoras.
    givens: {module: 5 mm, pinion: 28, gear: 55, pressure: 20 degree, extra: 1.5 mm}
    answers: {operating: 21.101 degree, radius: 70.506 mm}
