title: Match gears with their geometry
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: gear-types
text: Match each type of gearing with its geometry.
pairs:
  headings: [Type, Geometry]
  of:
    - [Helical, 'Parallel axes; each wheel has inclined teeth of one hand', 'The teeth are cut along a helix on a cylinder, so that they engage gradually.']
    - [Spiral bevel, 'Intersecting axes; curved, inclined teeth', 'The pitch surfaces are cones with a common apex, and the teeth are curved for gradual engagement.']
    - [Hypoid, 'Offset, non-parallel axes; two roughly conical wheels', 'They resemble spiral bevel gears, but the axis of the pinion is offset from that of the wheel.']
    - [Rack and pinion, 'One member has an infinite pitch radius', 'The pitch line of a rack is straight, which is a circle of infinite radius.']
    - [Straight bevel, 'Intersecting axes; teeth that point to the apex of the cone', 'The teeth lie along the generators of two pitch cones with a common apex.']
    - [Herringbone, 'Parallel axes; each wheel has inclined teeth of both hands', 'Each wheel has a right-hand and a left-hand helix, whose axial thrusts cancel.']
    - [Worm and wheel, 'Offset, non-parallel axes; one member is a cylindrical screw', 'The worm is a screw whose thread drives a wheel on a shaft that crosses it without meeting.']
  decoys: ['Parallel axes; two wheels with teeth cut parallel to the axes']
