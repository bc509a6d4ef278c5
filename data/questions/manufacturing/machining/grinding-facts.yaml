title: Facts on grinding and fine finishing
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which abrasive is usual for grinding steels?:
    Aluminium oxide: Aluminium oxide is tough enough for strong metals and, unlike silicon carbide or diamond, hardly reacts with hot iron.
    Silicon carbide: It suits cast iron and non-ferrous metals.
    Diamond: It reacts with hot steel.
    Garnet: It is used on wood.
  The grade of a grinding wheel indicates the:
    Strength of its bond: Grade tells how firmly the bond holds the grains, not how hard the abrasive is. A soft wheel sheds its grains easily.
    Hardness of its grains: That depends on the abrasive.
    Size of its grains: That is the grit number.
    Spacing of its grains: That is the structure.
  In a wheel marking, the bond letter V stands for:
    Vitrified: 'V is for vitrified: clay is fired until it becomes a glassy bond, which is rigid, porous and unaffected by coolants.'
    Vulcanised rubber: A rubber bond is marked R.
    Resinoid: A resinoid bond is marked B.
    Shellac: A shellac bond is marked E.
  A wheel whose pores are clogged with chips is said to be:
    Loaded: Chips of soft, ductile metal pack the spaces between the grains. The loaded wheel then rubs instead of cutting.
    Glazed: That means that its grains are worn flat.
    Trued: That means that its shape is restored.
    Balanced: That concerns its mass.
  In centreless grinding, the speed of the work is set by the:
    Regulating wheel: The slow, rubber-bonded regulating wheel grips the work by friction, so the work turns at nearly that wheel's surface speed.
    Grinding wheel: It runs much faster than the work.
    Work rest: It only supports the work.
    Headstock: A centreless grinder has no headstock; the work is not held in a chuck or between centres.
  Which grit number gives the finest finish?:
    '220': The grit number counts the sieve openings per inch, so a higher number means smaller grains and finer scratches.
    '16': That is very coarse.
    '36': That is a roughing grit.
    '60': That is a medium grit.
  Which process leaves a cross-hatched finish in engine cylinders?:
    Honing: Honing stones rotate and reciprocate together, so their helical scratches cross. The pattern holds oil on the cylinder wall.
    Buffing: It gives a lustre.
    Reaming: It leaves circular marks.
    Broaching: It leaves axial marks.
  The grinding ratio is the ratio, by volume, of:
    Work removed to wheel worn: The ratio tells how much metal is ground for each unit volume of wheel lost, so a high value means a durable wheel.
    Wheel worn to work removed: That is its reciprocal.
    Grains to bond: That concerns the make-up of the wheel.
    Pores to wheel: That is the porosity.
  Exposing fresh, sharp grains on a wheel is called:
    Dressing: Dressing breaks away blunt grains and embedded chips from the wheel face, so the sharp grains beneath can cut.
    Balancing: It corrects the mass distribution.
    Sparking out: It is grinding with no further infeed.
    Ringing: It tests for cracks.
  How is a thin steel plate usually held on a surface grinder?:
    On a magnetic chuck: Steel is magnetic, so the chuck pulls the whole plate down from below and no clamp stands in the wheel's way.
    Between centres: That is for shafts.
    In a collet: That is for round bars.
    On a mandrel: That is for bored parts.
