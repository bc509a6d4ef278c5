title: Match gears with their shafts
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: gear-types
text: Match each kind of gearing with the description that fits it best.
pairs:
  headings: [Gearing, Description]
  of:
    - [Spur gears, 'Parallel shafts, with teeth parallel to the axes', 'The teeth are cut straight across cylindrical blanks, so the shafts must be parallel.']
    - [Herringbone gears, 'Parallel shafts, with inclined teeth and no net end thrust', 'The axial forces of the right-hand and left-hand halves cancel.']
    - [Single helical gears, 'Parallel shafts, with inclined teeth and an end thrust', 'The force on an inclined tooth has an axial component, which nothing on the gear cancels.']
    - [Straight bevel gears, 'Shafts whose axes meet, with pitch cones in rolling contact', 'Two cones roll without slip when their apexes coincide, where the axes meet.']
    - [Hypoid gears, 'Bevel-like wheels on shafts whose axes are offset and do not meet', 'They resemble spiral bevel gears, but the axis of the pinion passes to one side of that of the wheel.']
    - [Worm gears, 'Crossed shafts, with a screw driving a wheel at a large reduction', 'Each revolution of the worm advances the wheel by only one tooth for each start.']
    - [Rack and pinion, 'One shaft, whose rotation becomes motion in a straight line', 'The pitch circle of the pinion rolls on the straight pitch line of the rack.']
