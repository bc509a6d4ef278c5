title: Gating and feeding of a sand mould
exams: [gate, ese]
difficulty: medium
level: recall
family: casting-chills
statements:
  about: the gating and feeding of a sand casting
  right:
    - {text: A sprue narrows downwards so that the stream does not draw in air., why: 'The falling stream speeds up and thins, and the wall must follow it.', tag: sprue}
    - {text: An uninsulated riser should have a greater ratio of volume to cooling area than the section it feeds., why: 'By Chvorinov''s rule, $t \propto (V/A)^2$, so the riser then stays liquid until that section has frozen.', tag: modulus}
    - {text: A riser makes up for contraction in the liquid state and during freezing., why: Liquid contraction and solidification shrinkage both occur while molten metal can still flow from the riser into the casting., tag: feeds}
    - {text: A chill makes the metal near it freeze sooner., why: A chill is a metal insert that draws heat away much faster than the sand does., tag: chill}
    - {text: 'In an unpressurised gating system, the choke is at the base of the sprue.', why: 'The runner and gates are larger than the base of the sprue, which therefore controls the flow rate.', tag: choke}
    - {text: Bottom gating erodes the mould less than top gating does., why: The metal rises quietly instead of falling on the floor of the cavity., tag: bottom}
    - {text: An insulating sleeve lets a smaller riser feed the same casting., why: 'The sleeve slows the loss of heat, so a smaller riser stays liquid for long enough.', tag: sleeve}
  wrong:
    - {text: A sprue widens downwards so that the stream does not draw in air., why: 'The stream thins as it falls, so the sprue must narrow.', tag: sprue}
    - {text: A riser should finish freezing shortly before the section that it feeds., why: 'It must freeze last, or it cannot feed that section.', tag: [modulus, sleeve]}
    - {text: A riser makes up for the contraction of the solid casting to room temperature., why: No liquid can enter a solid casting; the shrinkage allowance on the pattern covers that contraction., tag: feeds}
    - {text: A chill keeps the metal near it liquid for longer., why: 'It draws heat away, so the metal near it freezes sooner.', tag: chill}
    - {text: 'A sprue : runner : gate area ratio of 1 : 3 : 3 gives a pressurised system.', why: 'The sprue is the choke there, so the system is unpressurised.', tag: choke}
    - {text: 'With the level in the basin held constant, a cavity fills at a steady rate through a bottom gate.', why: 'The rising metal lessens the head, so the flow slows down.', tag: bottom}
    - {text: 'Of risers of equal volume, the one with the most cooling surface feeds longest.', why: 'By Chvorinov''s rule, $t \propto (V/A)^2$, so more surface makes the riser freeze sooner.', tag: modulus}
