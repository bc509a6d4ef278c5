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
      - {value: offset * hole^2 / diameter^2, why: The moment is divided by the area that remains.}
      - {value: offset * hole / (diameter - hole), why: Areas vary as the squares of the diameters.}
      - {value: offset * hole^2 / (diameter^2 + hole^2), why: The area of the hole is subtracted.}
      - {value: offset + shift, why: That is the distance from the centre of the hole.}
  inertia:
    prompt: The moment of inertia about the axis through the centre of mass, normal to the disc,
    unit: kg·m^2
    decimals: 3
    slips:
      - {value: mass * diameter^2 / 8 * (1 - hole^2 / diameter^2), why: The given mass is that of the disc after the hole is cut.}
      - {value: inertia + removed * offset^2, why: The hole needs its parallel-axis term.}
      - {value: inertia + 2 * removed * (hole^2 / 8 + offset^2), why: The inertia of the hole is subtracted.}
      - {value: inertia / 2, why: 'The axis is normal to the disc, so a full disc has $mr^2/2$, not $mr^2/4$.'}
      - {value: 2 * inertia, why: A full disc has $mr^2/2$; $mr^2$ belongs to a ring.}
solution: |
  Treat the hole as a negative area. Moments about O give

  $$\bar{x} = \frac{ {{ hole|num }}^2 \times {{ offset|num }} }{ {{ diameter|num }}^2 - {{ hole|num }}^2} = {{ shift }}$$
  ---
  The piece cut out has the mass $m_h = {{ removed }}$. Take its inertia about O from that of the full disc:
  $I_O = (m + m_h)D^2/8 - m_h(d^2/8 + e^2) = {{ about_centre }}$. By the parallel-axis theorem,

  $$I_G = {{ about_centre|num }} - {{ mass|num }} \times {{ shift|si }}^2 = {{ inertia }}$$
examples:
  - source: Numerical integration over the disc and the hole.
    givens: {diameter: 600 mm, hole: 200 mm, offset: 125 mm, mass: 14 kg}
    answers: {shift: 15.625 mm, inertia: 0.66924 kg·m^2}
