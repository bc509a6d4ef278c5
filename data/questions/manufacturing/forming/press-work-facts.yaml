title: Facts on sheet-metal work and presses
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  In which operation is the piece that is cut out the useful product?:
    Blanking: In blanking the cut-out piece, called the blank, is kept and the strip is scrap. In punching it is the other way round.
    Piercing: The slug is scrap.
    Notching: The piece cut from the edge is scrap.
    Trimming: The excess is scrap.
  Which die does several operations at successive stations as the strip advances?:
    Progressive die: The strip progresses by one station at each stroke, and each station does one operation, so every stroke finishes a part.
    Compound die: It cuts at one station.
    Combination die: It cuts and forms at one station.
    Simple die: It does one operation.
  What does a blank holder prevent in deep drawing?:
    Wrinkling: As the flange is drawn inwards its circumference shrinks, so it tends to buckle. The blank holder presses it flat.
    Earing: That comes from anisotropy.
    Springback: That is elastic recovery.
    Orange peel: That comes from coarse grains.
  Which part of a press tool removes the sheet from the punch?:
    Stripper: The sheet springs back and grips the punch after cutting. The stripper holds the sheet down while the punch rises.
    Pilot: It aligns the strip.
    Stock stop: It sets the advance.
    Bolster: It supports the die.
  Which operation cuts a sheet part of the way round and bends the tab, removing no metal?:
    Lancing: Lancing leaves one side of the outline uncut, so the tab stays attached and there is no scrap, as in a louvre.
    Perforating: It punches many holes.
    Shaving: It takes a thin cut from an edge.
    Nibbling: It punches overlapping holes.
  Which operation thins the wall of a drawn cup uniformly?:
    Ironing: The cup is pushed through a die whose clearance is less than the wall thickness, so the wall becomes thinner and longer.
    Hemming: It folds an edge.
    Bulging: It expands the wall.
    Curling: It rolls the rim.
  Which process presses a rotating disc of sheet over a former?:
    Spinning: In spinning a roller pushes the turning disc gradually on to the former, making a shell that is symmetrical about its axis.
    Embossing: It raises a design between dies.
    Stretch forming: The sheet does not rotate.
    Slitting: It cuts coil into strips.
  Why is shear ground on the face of a punch?:
    To lower the peak force: A sloping face cuts only part of the perimeter at a time. The same work is spread over a longer stroke, so the force falls.
    To shorten the stroke: It lengthens the stroke.
    To keep the slug flat: It bends the slug.
    To enlarge the hole: The size is unchanged.
  Why is a die opening relieved by a small angle below its land?:
    To let the cut pieces fall: A cut piece expands elastically and would jam in a straight hole. The widening opening lets it drop freely.
    To guide the strip: The strip is guided by stock guides above the die.
    To harden the edge: Heat treatment does that.
    To centre the punch: The punch is centred by the guide pillars of the die set.
  Which change increases springback in bending?:
    A higher yield strength: Springback is the recovery of elastic strain, which is about yield strength divided by Young's modulus. A stronger sheet recovers more.
    A higher Young's modulus: 'A higher modulus means less elastic strain at yield, so the springback is less.'
    A smaller bend radius: 'This lowers the ratio of bend radius to thickness, so more of the section is plastic and the springback is less.'
    A thicker sheet: 'This lowers the ratio of bend radius to thickness, so more of the section is plastic and the springback is less.'
