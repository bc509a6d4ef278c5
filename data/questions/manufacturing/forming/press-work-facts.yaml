title: Facts on sheet-metal work and presses
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  In which operation is the piece that is cut out the useful product?:
    Blanking: The remaining strip is scrap.
    Piercing: The slug is scrap.
    Notching: The piece cut from the edge is scrap.
    Trimming: The excess is scrap.
  Which die does several operations at successive stations as the strip advances?:
    Progressive die: One part is finished at each stroke.
    Compound die: It cuts at one station.
    Combination die: It cuts and forms at one station.
    Simple die: It does one operation.
  What does a blank holder prevent in deep drawing?:
    Wrinkling: It keeps the compressed flange flat.
    Earing: That comes from anisotropy.
    Springback: That is elastic recovery.
    Orange peel: That comes from coarse grains.
  Which part of a press tool removes the sheet from the punch?:
    Stripper: It holds the sheet down as the punch rises.
    Pilot: It aligns the strip.
    Stock stop: It sets the advance.
    Bolster: It supports the die.
  Which operation cuts a sheet part of the way round and bends the tab, removing no metal?:
    Lancing: It makes louvres and tabs.
    Perforating: It punches many holes.
    Shaving: It takes a thin cut from an edge.
    Nibbling: It punches overlapping holes.
  Which operation thins the wall of a drawn cup uniformly?:
    Ironing: The clearance is less than the wall.
    Hemming: It folds an edge.
    Bulging: It expands the wall.
    Curling: It rolls the rim.
  Which process presses a rotating disc of sheet over a former?:
    Spinning: It makes axisymmetric shells.
    Embossing: It raises a design between dies.
    Stretch forming: The sheet does not rotate.
    Slitting: It cuts coil into strips.
  Why is shear ground on the face of a punch?:
    To lower the peak force: The cut is spread over more of the stroke.
    To shorten the stroke: It lengthens the stroke.
    To keep the slug flat: It bends the slug.
    To enlarge the hole: The size is unchanged.
  Why is a die opening relieved by a small angle below its land?:
    To let the cut pieces fall: They would otherwise jam in the die.
    To guide the strip: Guides do that.
    To harden the edge: Heat treatment does that.
    To centre the punch: The die set does that.
  Which change increases springback in bending?:
    A higher yield strength: More of the strain is elastic.
    A higher Young's modulus: Less strain is recovered.
    A smaller bend radius: More of the section is plastic.
    A thicker sheet: More of the section is plastic.
