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
      - {value: 2 * distance, why: 'That is the sum of the pitch diameters; the centre distance is half of it.'}
      - {value: distance / tan(helix), why: 'This divides the normal module by $\sin\psi$; the helix angle is measured from the axis, so the divisor is $\cos\psi$.'}
      - {value: distance / cos(helix)^2, why: 'This divides by $\cos^3\psi$, which belongs to the virtual number of teeth; the module is divided by $\cos\psi$.'}
  virtual: {prompt: The virtual number of teeth on the pinion, decimals: 1}
solution: |
  The pitch diameters depend on the transverse module, in the plane of rotation. With the normal module $m_n$ and helix angle $\psi$, this is

  $$m_t = \frac{m_n}{\cos\psi} = \frac{ {{ module|num }} }{\cos {{ helix }} } = {{ transverse }}$$
  ---
  The centre distance is the sum of the pitch radii:

  $$C = \frac{m_t(z_1 + z_2)}{2} = \frac{ {{ transverse|num }} \times ({{ pinion }} + {{ gear }})}{2} = {{ distance }}$$
  ---
  In the plane normal to the teeth, the pitch surface has the radius of curvature $r/\cos^2\psi$. A spur gear of that radius and module $m_n$ has the virtual number of teeth

  $$z_v = \frac{z_1}{\cos^3\psi} = \frac{ {{ pinion }} }{\cos^3 {{ helix }} } = {{ virtual }}$$
examples:
  - source: The unrolled pitch cylinder, and the curvature of its elliptical normal section.
    givens: {module: 5 mm, pinion: 26, gear: 70, helix: 25 degree}
    answers: {distance: 264.81 mm, virtual: 34.926}
