title: Facts on force systems and centroids
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What is the resultant of two equal forces $P$ at 120° to each other?:
    $P$: By the parallelogram law $R^2 = 2P^2 + 2P^2\cos 120°$. The cosine is $-1/2$, so $R = P$.
    $2P$: That holds at 0°.
    $\sqrt{2}P$: That holds at 90°.
    $\sqrt{3}P$: That holds at 60°.
  What can balance a couple?:
    An opposite couple: A couple has a moment but no net force. A single force would leave a net force, so only an equal and opposite couple cancels it.
    A single force: It would leave a net force.
    Two like parallel forces: They have a resultant.
    A force through its centre: It would leave a net force.
  How many independent equations of equilibrium has a general coplanar force system?:
    '3': A body in a plane can move in two directions and rotate, so it needs two force equations and one moment equation.
    '2': That holds for concurrent forces.
    '4': A fourth repeats the others.
    '6': That holds in space.
  Three non-parallel coplanar forces hold a body in equilibrium. What must they be?:
    Concurrent: Otherwise one has a moment about the crossing of the others.
    Equal: Any closed triangle will do.
    Collinear: They are not parallel.
    Perpendicular: Any angles that close the triangle will do.
  Which principle lets a force slide along its line of action on a rigid body?:
    Transmissibility: Moving a force along its own line changes neither the net force nor its moment about any point, so its effect is transmitted unchanged.
    Superposition: That adds the effects of loads.
    Virtual work: That tests equilibrium.
    Conservation of momentum: That concerns motion.
  How high above its base is the centroid of a triangle of height $h$?:
    $h/3$: The centroid is where the medians meet, and this point lies one-third of the way up each median from the side that it bisects.
    $h/2$: That holds for a rectangle.
    $h/4$: That holds for a solid cone.
    $2h/3$: That is measured from the apex.
  How far from its diameter is the centroid of a semicircular area of radius $r$?:
    $4r/3\pi$: 'By Pappus''s theorem, the area turned about its diameter sweeps a sphere: $(\pi r^2/2)(2\pi\bar y) = 4\pi r^3/3$, so $\bar y = 4r/3\pi$.'
    $2r/\pi$: That holds for the arc.
    $3r/8$: That holds for a solid hemisphere.
    $r/2$: That holds for a hemispherical shell.
  Of a set of parallel axes, about which is the moment of inertia least?:
    The one through the centroid: The parallel axis theorem gives $I = I_G + Ad^2$. The added term is never negative, and is zero only for the axis through the centroid.
    The one along the base: It adds a transfer term.
    The farthest one: It adds the largest transfer term.
    It is the same about all: It grows with the distance squared.
  How many members has a perfect plane frame with $j$ joints?:
    $2j - 3$: Each joint gives two equilibrium equations. Three of these $2j$ equations go to find the reactions, leaving $2j - 3$ for the members.
    $2j + 3$: That frame is redundant.
    $3j - 6$: That holds for a space frame.
    $j - 1$: That is a mechanism.
  In which direction does a smooth surface push on a body?:
    Along the normal: Smooth means frictionless, so the surface can exert no force along itself and can push only at right angles to it.
    Along the tangent: That is the direction of friction.
    Always vertically: That holds only if it is level.
    Against the motion: That is the direction of friction.
