title: Facts on shear force and bending moment
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What does the slope of the bending moment diagram equal?:
    Shear force: $V = dM/dx$.
    Load intensity: That is the slope of the shear diagram.
    Deflection: That comes from integrating twice.
    Curvature: That is $M/EI$.
  What shape is the bending moment diagram under a uniformly distributed load?:
    Parabolic: The load is integrated twice.
    Linear: That holds between point loads.
    Cubic: That holds under a triangular load.
    Rectangular: That holds in pure bending.
  What changes sign at a point of contraflexure?:
    Bending moment: The curvature reverses there.
    Shear force: That marks a peak of the moment.
    Deflection: The beam need not cross its axis.
    Load intensity: The load does not define the point.
  What is the maximum moment in a simple span $L$ with a central load $W$?:
    $WL/4$: Each reaction $W/2$ has the arm $L/2$.
    $WL/8$: That holds if the load is spread evenly.
    $WL/2$: Each reaction is only half the load.
    $WL$: That holds for a cantilever with an end load.
  What is the maximum moment in a cantilever of length $L$ under $w$ per unit length?:
    $wL^2/2$: The load $wL$ has the arm $L/2$.
    $wL^2/8$: That holds for a simple span.
    $wL^2/12$: That holds for fixed ends.
    $wL^2$: The load acts at half the length.
  What causes a sudden jump in a bending moment diagram?:
    An applied couple: The jump equals the couple.
    A point load: It causes a corner.
    A uniform load: It causes a smooth curve.
    A change of section: Equilibrium does not depend on it.
  What is a beam on more than two supports called?:
    Continuous beam: It runs over the inner supports unbroken.
    Overhanging beam: That projects beyond a support.
    Built-in beam: That has fixed ends.
    Flitched beam: That is made of two materials.
  How many reaction components has a fixed end in a plane?:
    '3': It gives two forces and a moment.
    '2': That is a hinge.
    '1': That is a roller.
    '6': That holds in space.
  Which of these beams is statically indeterminate?:
    Propped cantilever: It has one reaction too many.
    Plain cantilever: Statics gives its reactions.
    Simple span: Statics gives its reactions.
    Simple span with an overhang: Statics gives its reactions.
  A cantilever carries only a couple at its free end. What is the shear force along it?:
    Zero throughout: No transverse force acts.
    Constant and not zero: That needs an end load.
    Greatest at the wall: That holds under a distributed load.
    Greatest at the tip: A couple has no resultant force.
