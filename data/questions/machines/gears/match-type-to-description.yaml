title: Match gears with their geometry
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: gear-types
text: Match each type of gearing with its geometry.
pairs:
  headings: [Type, Geometry]
  of:
    - [Helical, 'Parallel axes; each wheel has inclined teeth of one hand']
    - [Spiral bevel, 'Intersecting axes; curved, inclined teeth']
    - [Hypoid, 'Offset, non-parallel axes; two roughly conical wheels']
    - [Rack and pinion, 'One member has an infinite pitch radius']
    - [Straight bevel, 'Intersecting axes; teeth that point to the apex of the cone']
    - [Herringbone, 'Parallel axes; each wheel has inclined teeth of both hands']
    - [Worm and wheel, 'Offset, non-parallel axes; one member is a cylindrical screw']
  decoys: ['Parallel axes; two wheels with teeth cut parallel to the axes']
solution: |
  Gears are classed first by their axes, which may be parallel, intersecting or neither, and then by the form of
  their teeth.
