title: Facts on force systems and centroids
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What is the resultant of two equal forces $P$ at 120° to each other?:
    $P$: By the parallelogram law $R^2 = 2P^2 + 2P^2\cos 120°$. The cosine is $-1/2$, so $R = P$.
    $2P$: 'The resultant is $2P$ only when the forces act in the same direction.'
    $\sqrt{2}P$: 'This is the resultant when the forces are at 90°.'
    $\sqrt{3}P$: 'This takes $\cos 120°$ as $+1/2$, and is the resultant at 60°.'
  A couple can be balanced only by:
    An opposite couple: A couple has a moment but no net force. A single force would leave a net force, so only an equal and opposite couple cancels it.
    A single force: 'A single force would leave an unbalanced resultant force.'
    Two like parallel forces: 'Like parallel forces add up to a resultant force, which a couple cannot balance.'
    A force through its centre: 'Wherever it acts, one force leaves an unbalanced resultant force.'
  The number of independent equations of equilibrium for a general coplanar force system is:
    '3': A body in a plane can move in two directions and rotate, so it needs two force equations and one moment equation.
    '2': 'Two suffice only for concurrent forces, which need no moment equation.'
    '4': 'Any fourth equation is a combination of the first three, and so is not independent.'
    '6': 'Six equations apply to a general force system in three dimensions.'
  Three non-parallel coplanar forces hold a body in equilibrium. The forces must be:
    Concurrent: 'Two of the lines of action meet at a point. The third force must pass through it, or it would have an unbalanced moment about that point.'
    Equal: 'Their magnitudes need only form a closed triangle, whose sides may be unequal.'
    Collinear: 'Collinear forces share one line of action, which non-parallel forces cannot do.'
    Perpendicular: 'The triangle of forces must close, but it need not have a right angle.'
  Which principle lets a force slide along its line of action on a rigid body?:
    Transmissibility: Moving a force along its own line changes neither the net force nor its moment about any point, so its effect is transmitted unchanged.
    Superposition: 'This states that the effects of separate loads may be added.'
    Virtual work: 'This states that the forces on a body in equilibrium do no net work in a small displacement.'
    Conservation of momentum: 'This states that momentum is constant when no external force acts.'
  The height of the centroid of a triangle of altitude $h$ above its base is:
    $h/3$: The centroid is where the medians meet, and this point lies one-third of the way up each median from the side that it bisects.
    $h/2$: That holds for a rectangle.
    $h/4$: That holds for a solid cone.
    $2h/3$: That is measured from the apex.
  The distance of the centroid of a semicircular area of radius $r$ from its diameter is:
    $4r/3\pi$: 'By Pappus''s theorem, the area turned about its diameter sweeps a sphere: $(\pi r^2/2)(2\pi\bar y) = 4\pi r^3/3$, so $\bar y = 4r/3\pi$.'
    $2r/\pi$: That holds for the arc.
    $3r/8$: That holds for a solid hemisphere.
    $r/2$: That holds for a hemispherical shell.
  Of a set of parallel axes, the moment of inertia is minimum about:
    The one through the centroid: The parallel axis theorem gives $I = I_G + Ad^2$. The added term is never negative, and is zero only for the axis through the centroid.
    The one along the base: 'The base is at a distance $d$ from the centroid, so a term $Ad^2$ is added.'
    The farthest one: 'The added term $Ad^2$ is largest for this axis, so it gives the maximum.'
    The one touching the top edge: It is away from the centroid, so a term $Ad^2$ is added.
  The number of members in a perfect plane frame with $j$ joints is:
    $2j - 3$: Each joint gives two equilibrium equations. Three of these $2j$ equations go to find the reactions, leaving $2j - 3$ for the members.
    $2j + 3$: 'The three reactions are subtracted from $2j$, not added; this frame would be redundant.'
    $3j - 6$: That holds for a space frame.
    $j - 1$: 'So few members only link the joints in a chain, which is not rigid.'
  The reaction of a smooth surface on a body acts:
    Along the normal: Smooth means frictionless, so the surface can exert no force along itself and can push only at right angles to it.
    Along the tangent: 'A tangential force is friction, which a smooth surface cannot exert.'
    Always vertically: That holds only if it is level.
    Against the motion: 'It is friction that opposes motion, and a smooth surface has none.'
