title: Facts on powder metallurgy and the moulding of plastics
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which method makes metal powder by breaking up a molten stream with a jet?:
    Atomisation: In atomisation a jet of gas or water shatters the melt into fine droplets, each of which freezes as a powder particle.
    Reduction: It starts from a solid oxide.
    Electrolysis: It deposits metal from a solution.
    Comminution: It crushes a solid.
  A pressed powder part that has not yet been heated is called a:
    Green compact: Green means not yet sintered. The particles are held mainly by interlocking, so the part is only strong enough to handle.
    Bloom: That is a rolled section.
    Parison: That is a tube of hot plastic.
    Cermet: That is a ceramic bonded by metal.
  A compact of a single metal is sintered at a temperature:
    Somewhat below its melting point: Near the melting point atoms diffuse quickly enough to bond the particles, while the compact stays solid and keeps its shape.
    Just above its melting point: The part would lose its shape.
    Close to room temperature: Diffusion would be too slow.
    Close to its boiling point: The part would melt.
  Filling the pores of a sintered bearing with oil is called:
    Impregnation: Impregnation draws oil into the connected pores. The oil seeps out as the bearing warms, making it self-lubricating.
    Infiltration: That fills them with a molten metal.
    Sizing: That corrects the dimensions.
    Blending: That mixes the powders.
  Why is zinc stearate mixed with a metal powder?:
    To reduce die friction: Zinc stearate is a lubricant. Less friction at the die wall gives a more even density and easier ejection.
    To harden the part: It leaves no alloy behind.
    To colour the part: It burns off.
    To raise the melting point: It does not alloy.
  Which product is normally made from powder?:
    Tungsten lamp filament: Tungsten melts at about 3400 °C, too hot for ordinary casting, so its powder is pressed, sintered and drawn into wire.
    Lathe bed: 'A lathe bed is far too large to press, and is cast in grey iron.'
    Crane hook: 'A crane hook needs toughness, so it is forged.'
    Railway rail: 'A rail is a long, uniform section, so it is hot rolled.'
  Plastic bottles are usually made by:
    Blow moulding: Air inflates a hot plastic tube against a split mould, so a hollow body with a narrow neck needs no solid core.
    Calendering: It makes sheet.
    Pultrusion: It makes reinforced sections.
    Transfer moulding: It makes solid thermoset parts.
  Long plastic pipes are usually made by:
    Extrusion: A screw pushes the melt continuously through a ring-shaped die, which gives a constant section of any length.
    Thermoforming: It shapes sheet.
    Injection moulding: 'It makes separate parts in a closed mould, not continuous lengths.'
    Compression moulding: 'It makes separate parts in a closed mould, not continuous lengths.'
  Large, seamless plastic water tanks are commonly made by:
    Rotational moulding: Powder melts and coats the inside of a heated mould turning about two axes, giving a large one-piece shell without pressure.
    Calendering: It makes sheet.
    Injection moulding: The core could not be withdrawn.
    Pultrusion: It makes constant sections.
  Which process presses a powder equally from all sides?:
    Isostatic pressing: The powder is sealed in a flexible mould inside a fluid, and fluid pressure acts equally in every direction.
    Single-action pressing: It presses from one end.
    Powder rolling: It presses from two sides.
    Slip casting: It uses no applied pressure.
