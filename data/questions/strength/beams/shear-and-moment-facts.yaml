title: Facts on shear force and bending moment
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What does the slope of the bending moment diagram equal?:
    Shear force: Moment balance on a short length of beam gives $dM = V\,dx$, so the slope $dM/dx$ equals the shear force.
    Load intensity: That is the slope of the shear diagram.
    Deflection: That comes from integrating twice.
    Curvature: That is $M/EI$.
  What shape is the bending moment diagram under a uniformly distributed load?:
    Parabolic: A uniform load makes the shear force vary linearly. The moment is the integral of the shear force, so it is of second degree.
    Linear: That holds between point loads.
    Cubic: That holds under a triangular load.
    Rectangular: That holds in pure bending.
  What changes sign at a point of contraflexure?:
    Bending moment: 'Contraflexure means reversal of bending: the beam changes from sagging to hogging, so the moment passes through zero and changes sign.'
    Shear force: That marks a peak of the moment.
    Deflection: The beam need not cross its axis.
    Load intensity: The load does not define the point.
  What is the maximum moment in a simple span $L$ with a central load $W$?:
    $WL/4$: By symmetry each reaction is $W/2$. The moment peaks at midspan, where that reaction has the arm $L/2$, giving $WL/4$.
    $WL/8$: That holds if the load is spread evenly.
    $WL/2$: Each reaction is only half the load.
    $WL$: That holds for a cantilever with an end load.
  What is the maximum moment in a cantilever of length $L$ under $w$ per unit length?:
    $wL^2/2$: The total load $wL$ acts at its centroid, $L/2$ from the fixed end, so the moment there is $wL^2/2$.
    $wL^2/8$: That holds for a simple span.
    $wL^2/12$: That holds for fixed ends.
    $wL^2$: The load acts at half the length.
  What causes a sudden jump in a bending moment diagram?:
    An applied couple: As the section passes an applied couple, the whole couple enters the moment sum at once, so the diagram jumps by that amount.
    A point load: It causes a corner.
    A uniform load: It causes a smooth curve.
    A change of section: Equilibrium does not depend on it.
  What is a beam on more than two supports called?:
    Continuous beam: The beam continues in one piece over the inner supports, so it carries bending moment across them from span to span.
    Overhanging beam: That projects beyond a support.
    Built-in beam: That has fixed ends.
    Flitched beam: That is made of two materials.
  How many reaction components has a fixed end in a plane?:
    '3': A fixed end prevents horizontal movement, vertical movement and rotation. Each needs one reaction, giving two forces and a moment.
    '2': That is a hinge.
    '1': That is a roller.
    '6': That holds in space.
  Which of these beams is statically indeterminate?:
    Propped cantilever: The fixed end gives three reactions and the prop a fourth, but statics has only three equations, so a deflection condition is also needed.
    Plain cantilever: Statics gives its reactions.
    Simple span: Statics gives its reactions.
    Simple span with an overhang: Statics gives its reactions.
  A cantilever carries only a couple at its free end. What is the shear force along it?:
    Zero throughout: Shear force is the net transverse force on one side of a section. A couple has no net force, so it causes only bending.
    Constant and not zero: That needs an end load.
    Greatest at the wall: That holds under a distributed load.
    Greatest at the tip: A couple has no resultant force.
