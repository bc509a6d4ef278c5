title: Pressing and sintering of metal powders
exams: [gate, ese]
difficulty: easy
level: recall
statements:
  about: conventional powder metallurgy
  right:
    - {text: Sintering is done below the melting point of the main constituent., why: 'The particles bond by diffusion, and the part keeps its shape.', tag: heat}
    - {text: A green compact is one that has been pressed but not yet sintered., why: 'Before sintering, the particles are held only by interlocking; such a part is called green.', tag: [green, order]}
    - {text: Impregnation with oil makes a porous bush self-lubricating., why: 'The connected pores store the oil, and release it to the bearing surface in service.', tag: pores}
    - {text: Infiltration fills the pores with a metal of lower melting point., why: The molten metal is drawn in by capillary action., tag: pores}
    - {text: Pressing from both ends gives a more even density than pressing from one., why: Wall friction lowers the pressure with distance from a moving punch., tag: density}
    - {text: Atomisation makes powder by breaking up a stream of molten metal., why: Jets of gas or water split it into drops that freeze., tag: powder}
    - {text: A lubricant is blended in to lessen friction at the die wall., why: It evens out the density and eases ejection., tag: lubricant}
  wrong:
    - {text: Sintering is done just above the melting point of the main constituent., why: The part would lose its shape; it is sintered well below that point., tag: heat}
    - {text: A green compact loses strength when it is sintered., why: Sintering bonds the particles and raises the strength greatly., tag: green}
    - {text: Infiltration fills the pores with oil to make a bush self-lubricating., why: That is impregnation; infiltration uses a molten metal., tag: pores}
    - {text: 'The usual order of the steps is blending, sintering and then compacting.', why: The powder is compacted before it is sintered., tag: order}
    - {text: 'Under a single moving punch, the compact is densest at the end far from the punch.', why: Wall friction makes it densest next to the moving punch., tag: density}
    - {text: Atomisation makes powder by reducing a metal oxide with hydrogen., why: That is chemical reduction; atomisation breaks up a molten stream., tag: powder}
    - {text: The process is unsuited to metals of very high melting point., why: 'It needs no melting, and is the usual route for tungsten.', tag: heat}
