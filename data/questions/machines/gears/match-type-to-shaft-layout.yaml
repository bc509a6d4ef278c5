title: Match gears with their shafts
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: gear-types
text: Match each kind of gearing with the description that fits it best.
pairs:
  headings: [Gearing, Description]
  of:
    - [Spur gears, 'Parallel shafts, with teeth parallel to the axes']
    - [Herringbone gears, 'Parallel shafts, with inclined teeth and no net end thrust']
    - [Single helical gears, 'Parallel shafts, with inclined teeth and an end thrust']
    - [Straight bevel gears, 'Shafts whose axes meet, with pitch cones in rolling contact']
    - [Hypoid gears, 'Bevel-like wheels on shafts whose axes are offset and do not meet']
    - [Worm gears, 'Crossed shafts, with a screw driving a wheel at a large reduction']
    - [Rack and pinion, 'One shaft, whose rotation becomes motion in a straight line']
solution: |
  Gears are classed first by their axes, which may be parallel, intersecting or neither, and then by the form of
  their teeth. Inclined teeth give an axial force, unless an opposite inclination cancels it.
