title: Facts on powder metallurgy and the moulding of plastics
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which method makes metal powder by breaking up a molten stream with a jet?:
    Atomisation: The droplets freeze as particles.
    Reduction: It starts from a solid oxide.
    Electrolysis: It deposits metal from a solution.
    Comminution: It crushes a solid.
  A pressed powder part that has not yet been heated is called a:
    Green compact: It has only enough strength to be handled.
    Bloom: That is a rolled section.
    Parison: That is a tube of hot plastic.
    Cermet: That is a ceramic bonded by metal.
  A compact of a single metal is sintered at a temperature:
    Somewhat below its melting point: The particles bond by diffusion.
    Just above its melting point: The part would lose its shape.
    Close to room temperature: Diffusion would be too slow.
    Close to its boiling point: The part would melt.
  Filling the pores of a sintered bearing with oil is called:
    Impregnation: It makes the bearing self-lubricating.
    Infiltration: That fills them with a molten metal.
    Sizing: That corrects the dimensions.
    Blending: That mixes the powders.
  Why is zinc stearate mixed with a metal powder?:
    To reduce die friction: It is a lubricant that later burns off.
    To harden the part: It leaves no alloy behind.
    To colour the part: It burns off.
    To raise the melting point: It does not alloy.
  Which product is normally made from powder?:
    Tungsten lamp filament: Tungsten is too refractory to cast easily.
    Lathe bed: It is cast.
    Crane hook: It is forged.
    Railway rail: It is rolled.
  Plastic bottles are usually made by:
    Blow moulding: Air inflates a hot tube inside a mould.
    Calendering: It makes sheet.
    Pultrusion: It makes reinforced sections.
    Transfer moulding: It makes solid thermoset parts.
  Long plastic pipes are usually made by:
    Extrusion: A screw pushes the melt steadily through a die.
    Thermoforming: It shapes sheet.
    Injection moulding: It makes separate parts.
    Compression moulding: It makes separate parts.
  Large, seamless plastic water tanks are commonly made by:
    Rotational moulding: Powder melts over the inside of a turning mould.
    Calendering: It makes sheet.
    Injection moulding: The core could not be withdrawn.
    Pultrusion: It makes constant sections.
  Which process presses a powder equally from all sides?:
    Isostatic pressing: A fluid acts on a flexible mould.
    Single-action pressing: It presses from one end.
    Powder rolling: It presses from two sides.
    Slip casting: It uses no applied pressure.
