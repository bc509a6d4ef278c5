title: Facts on grinding and fine finishing
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which abrasive is usual for grinding steels?:
    Aluminium oxide: It is tough, and stable against iron.
    Silicon carbide: It suits cast iron and non-ferrous metals.
    Diamond: It reacts with hot steel.
    Garnet: It is used on wood.
  The grade of a grinding wheel states the:
    Strength of its bond: A hard wheel holds its grains firmly.
    Hardness of its grains: That depends on the abrasive.
    Size of its grains: That is the grit number.
    Spacing of its grains: That is the structure.
  In a wheel marking, the bond letter V stands for:
    Vitrified: It is a fired, glassy bond.
    Vulcanised rubber: Rubber is R.
    Resinoid: Resinoid is B.
    Shellac: Shellac is E.
  A wheel whose pores are clogged with chips is said to be:
    Loaded: Soft, ductile metals cause this.
    Glazed: That means that its grains are worn flat.
    Trued: That means that its shape is restored.
    Balanced: That concerns its mass.
  In centreless grinding, the speed of the work is set by the:
    Regulating wheel: It drives the work by friction.
    Grinding wheel: It runs much faster than the work.
    Work rest: It only supports the work.
    Headstock: There is none.
  Which grit number gives the finest finish?:
    '220': A higher number means smaller grains.
    '16': That is very coarse.
    '36': That is a roughing grit.
    '60': That is a medium grit.
  Which process leaves a cross-hatched finish in engine cylinders?:
    Honing: Its stones rotate and reciprocate.
    Buffing: It gives a lustre.
    Reaming: It leaves circular marks.
    Broaching: It leaves axial marks.
  The grinding ratio is the volume of:
    Work removed over wheel worn: A high ratio means a durable wheel.
    Wheel worn over work removed: That is its reciprocal.
    Grains over bond: That concerns the make-up of the wheel.
    Pores over wheel: That is the porosity.
  Exposing fresh, sharp grains on a wheel is called:
    Dressing: It removes the dull outer layer.
    Balancing: It corrects the mass distribution.
    Sparking out: It is grinding with no further infeed.
    Ringing: It tests for cracks.
  How is a thin steel plate usually held on a surface grinder?:
    On a magnetic chuck: The whole top face is left clear.
    Between centres: That is for shafts.
    In a collet: That is for round bars.
    On a mandrel: That is for bored parts.
