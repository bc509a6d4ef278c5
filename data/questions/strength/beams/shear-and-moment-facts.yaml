title: Facts on shear force and bending moment
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What does the slope of the bending moment diagram equal?:
    Shear force: Moment balance on a short length of beam gives $dM = V\,dx$, so the slope $dM/dx$ equals the shear force.
    Load intensity: That is the slope of the shear diagram.
    Deflection: 'Deflection comes from integrating $M/EI$ twice, not from differentiating $M$.'
    Curvature: 'Curvature is $M/EI$, proportional to the moment itself and not to its slope.'
  What shape is the bending moment diagram under a uniformly distributed load?:
    Parabolic: A uniform load makes the shear force vary linearly. The moment is the integral of the shear force, so it is of second degree.
    Linear: That holds between point loads.
    Cubic: That holds under a triangular load.
    Rectangular: That holds in pure bending.
  What changes sign at a point of contraflexure?:
    Bending moment: 'Contraflexure means reversal of bending: the beam changes from sagging to hogging, so the moment passes through zero and changes sign.'
    Shear force: That marks a peak of the moment.
    Deflection: The deflection can keep its sign while the curvature reverses.
    Load intensity: The load does not define the point.
  What is the maximum moment in a simply supported beam of span $L$ with a central load $W$?:
    $WL/4$: By symmetry each reaction is $W/2$. The moment peaks at midspan, where that reaction has the arm $L/2$, giving $WL/4$.
    $WL/8$: That holds if the load is spread evenly.
    $WL/2$: Each reaction is only half the load.
    $WL$: That holds for a cantilever with an end load.
  What is the maximum moment in a cantilever of length $L$ under $w$ per unit length?:
    $wL^2/2$: The total load $wL$ acts at its centroid, $L/2$ from the fixed end, so the moment there is $wL^2/2$.
    $wL^2/8$: That holds for a simply supported beam.
    $wL^2/12$: That holds for fixed ends.
    $wL^2$: The load acts at half the length.
  What causes a sudden jump in a bending moment diagram?:
    An applied couple: As the section passes an applied couple, the whole couple enters the moment sum at once, so the diagram jumps by that amount.
    A point load: A point load makes the shear force jump; the moment diagram only changes slope.
    A uniform load: A uniform load gives a smooth parabola.
    A change of section: 'The moment follows from equilibrium, which does not involve the section.'
  What is a beam on more than two supports called?:
    Continuous beam: The beam continues in one piece over the inner supports, so it carries bending moment across them from span to span.
    Overhanging beam: That projects beyond a support.
    Built-in beam: That has fixed ends.
    Flitched beam: That is made of two materials.
  How many reaction components does a fixed support have in a plane?:
    '3': A fixed end prevents horizontal movement, vertical movement and rotation. Each needs one reaction, giving two forces and a moment.
    '2': A hinge has two; it does not prevent rotation.
    '1': 'A roller has one, normal to its surface.'
    '6': A fixed end has six only in three dimensions.
  Which of these beams is statically indeterminate?:
    Propped cantilever: The fixed end gives three reactions and the prop a fourth, but statics has only three equations, so a deflection condition is also needed.
    Cantilever: 'Its fixed end has three reactions, which the three equations of statics give.'
    Simply supported beam: 'A pin and a roller have three reactions, which statics gives.'
    Overhanging beam: 'An overhang adds no support, so there are still only three reactions.'
  A cantilever carries only a couple at its free end. What is the shear force along it?:
    Zero throughout: Shear force is the net transverse force on one side of a section. A couple has no net force, so it causes only bending.
    Constant and not zero: That needs an end load.
    Maximum at the fixed end: That holds under a distributed load.
    Maximum at the free end: A couple has no resultant force.
