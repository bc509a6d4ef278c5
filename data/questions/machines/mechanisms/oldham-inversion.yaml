title: Oldham's coupling as an inversion
exams: [rpsc, diploma, ese]
difficulty: medium
level: recall
text: >
  With a sketch, explain how Oldham's coupling is obtained as an inversion of a kinematic chain, and
  state where it is used.
points:
  - heading: Inversion
    of:
      - text: It comes from the double slider-crank chain, which has two turning and two sliding pairs.
        terms: [double slider | double-slider | two sliding]
      - text: The link that joins the two sliders is fixed, and becomes the frame.
        terms: [fixed | fixing | frame, link]
  - heading: Working and use
    of:
      - text: Tongues at right angles on a middle disc slide in the slots of the two flanges.
        terms: [slot | slots | groove | grooves, disc | disk | tongue | tongues | intermediate]
      - text: It joins parallel shafts with a small offset, and turns them at the same speed.
        terms: [parallel, offset | distance | misalignment | misaligned | apart | eccentric]
  - heading: Sketch
    sketch: true
    of: ['Two offset shafts with slotted flanges, and the tongued disc between them.']
solution: |
  The double slider-crank chain has two turning pairs and two sliding pairs. Oldham's coupling is the
  inversion in which the link joining the two sliders is fixed. That link becomes the frame (1), and
  its two turning pairs become the bearings of the shafts.

  The sliders become two flanges (2 and 4), each with a slot across its face. The remaining link is
  a disc (3) with a tongue on each face, the two at right angles. The tongues slide in the slots but
  cannot turn in them, so both flanges and the disc turn through the same angle.

  The coupling joins two parallel shafts whose axes are a small distance apart, with a constant speed
  ratio of 1. The sketch shows its parts drawn apart.
solution_figure: machines.mechanisms.oldham_coupling
