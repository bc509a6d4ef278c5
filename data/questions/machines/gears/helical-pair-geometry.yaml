title: Geometry of a helical gear pair
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
givens:
  module:
    of: [2, 2.5, 3, 4, 5]
    unit: mm
  pinion: {from: 18, to: 26, step: 2, exact: true}
  gear: {from: 45, to: 75, step: 5, exact: true}
  helix:
    of: [23, 25, 30]
    unit: degree
let:
  transverse: {formula: module / cos(helix), unit: mm}
  distance: {formula: transverse * (pinion + gear) / 2, unit: mm}
  virtual: pinion / cos(helix)^3
text: Helical gears with {{ pinion }} and {{ gear }} teeth connect parallel shafts. The normal module is {{ module }} and the helix
  angle is {{ helix }}.
parts:
  - prompt: Calculate the centre distance and the virtual number of teeth on the pinion.
    asks: [distance, virtual]
ask:
  distance:
    prompt: The centre distance
    unit: mm
    slips:
      - {value: distance * cos(helix), why: 'That uses the normal module, as for spur gears.'}
      - {value: distance * cos(helix)^2, why: 'The normal module is divided by the cosine, not multiplied.'}
      - {value: 2 * distance, why: That is the sum of the pitch diameters.}
      - {value: distance / tan(helix), why: 'The helix angle is measured from the axis, so the cosine applies.'}
      - {value: distance / cos(helix)^2, why: The cube of the cosine belongs to the virtual number of teeth.}
  virtual: {prompt: The virtual number of teeth on the pinion, decimals: 1}
solution: |
  The pitch diameters depend on the transverse module:

  $$m_t = \frac{ {{ module }} }{\cos\left({{ helix }} \right)} = {{ transverse }}$$
  ---
  The centre distance is the sum of the pitch radii:

  $$C = \frac{ {{ transverse }}  \times \left({{ pinion }}  + {{ gear }} \right)}{2} = {{ distance }}$$
  ---
  The normal section of the pinion matches a spur gear with:

  $$z_v = \frac{ {{ pinion }} }{\left(\cos\left({{ helix }} \right)\right)^{3}} = {{ virtual }}$$
examples:
  - source: The unrolled pitch cylinder, and the curvature of its elliptical normal section.
    givens: {module: 5 mm, pinion: 26, gear: 70, helix: 25 degree}
    answers: {distance: 264.81 mm, virtual: 34.926}
