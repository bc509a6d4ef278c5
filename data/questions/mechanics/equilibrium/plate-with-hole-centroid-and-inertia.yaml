title: Centroid and inertia of a disc with a hole
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 400, to: 600, step: 50, unit: mm}
  hole: {from: 140, to: 200, step: 20, unit: mm}
  offset: {from: 105, to: 145, step: 10, unit: mm}
  mass: {from: 10, to: 30, step: 2, unit: kg}
let:
  removed: {formula: mass * hole^2 / (diameter^2 - hole^2), unit: kg}
  shift: {formula: removed * offset / mass, unit: mm}
  about_centre: {formula: (mass + removed) * diameter^2 / 8 - removed * (hole^2 / 8 + offset^2), unit: kg·m^2}
  inertia: about_centre - mass * shift^2
require: [offset + hole / 2 < 0.46 * diameter]
forms: [mcq, nat]
text: >
  A thin uniform disc has a circular hole, as shown. [[inertia: Its mass with the hole is {{ mass }}.]]
figure: mechanics.statics.disc_with_hole
ask:
  shift:
    prompt: The distance of the centre of mass from O
    unit: mm
    decimals: 1
    slips:
      - {value: offset * hole^2 / diameter^2, why: 'This divides by the area of the full disc; the area that remains must be used.'}
      - {value: offset * hole / (diameter - hole), why: 'This uses the diameters in place of the areas, which vary as their squares.'}
      - {value: offset * hole^2 / (diameter^2 + hole^2), why: 'This adds the area of the hole in the denominator; it must be subtracted.'}
      - {value: offset + shift, why: That is the distance from the centre of the hole.}
  inertia:
    prompt: The moment of inertia about the axis through the centre of mass, normal to the disc,
    unit: kg·m^2
    decimals: 3
    slips:
      - {value: mass * diameter^2 / 8 * (1 - hole^2 / diameter^2), why: 'This treats the given mass as that of the full disc, and deducts the hole as a mere fraction of its inertia.'}
      - {value: inertia + removed * offset^2, why: 'This omits the parallel-axis term $m_he^2$ of the hole.'}
      - {value: inertia + 2 * removed * (hole^2 / 8 + offset^2), why: 'This adds the inertia of the hole; it must be subtracted.'}
      - {value: inertia / 2, why: 'The axis is normal to the disc, so a full disc has $mr^2/2$, not $mr^2/4$.'}
      - {value: 2 * inertia, why: A full disc has $mr^2/2$; $mr^2$ belongs to a ring.}
solution: |
  Treat the plate as a full disc of diameter $D$, less a hole of diameter $d$ centred at a distance $e$ from O. The areas are proportional to $D^2$ and $d^2$. Taking moments of area about O, the centre of mass lies on the side away from the hole, at

  $$\bar{x} = \frac{d^2e}{D^2 - d^2} = \frac{ {{ hole|num }}^2 \times {{ offset|num }} }{ {{ diameter|num }}^2 - {{ hole|num }}^2} = {{ shift }}$$
  ---
  Mass is proportional to area, so the mass removed is

  $$m_h = \frac{md^2}{D^2 - d^2} = \frac{ {{ mass|num }} \times {{ hole|num }}^2}{ {{ diameter|num }}^2 - {{ hole|num }}^2} = {{ removed }}$$

  About O, subtract its inertia from that of the full disc: $I_O = (m + m_h)D^2/8 - m_h(d^2/8 + e^2)$.

  $$I_O = ({{ mass|num }} + {{ removed|num }}) \times \frac{ {{ diameter|si }}^2}{8} - {{ removed|num }}\left(\frac{ {{ hole|si }}^2}{8} + {{ offset|si }}^2\right) = {{ about_centre }}$$

  By the parallel-axis theorem,

  $$I_G = I_O - m\bar{x}^2 = {{ about_centre|num }} - {{ mass|num }} \times {{ shift|si }}^2 = {{ inertia }}$$
examples:
  - source: Numerical integration over the disc and the hole.
    givens: {diameter: 600 mm, hole: 200 mm, offset: 125 mm, mass: 14 kg}
    answers: {shift: 15.625 mm, inertia: 0.66924 kg·m^2}
