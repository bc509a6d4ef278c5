title: Gearing for a large reduction in one mesh
exams: [gate, ssc, diploma]
difficulty: easy
level: recall
family: gear-types
givens:
  ratio: {of: [25, 30, 40, 50, 60, 70], exact: true}
  drive: {of: [hoist, conveyor, rotary table, gate valve, mixer]}
pools:
  - prompt: 'A compact {{ drive }} drive needs a speed reduction of {{ ratio }} : 1 from a single pair of gears. The usual choice is'
    right: [a worm and wheel]
    wrong:
      - {text: a pair of spur gears, why: 'One spur pair is seldom used beyond about 7 : 1.'}
      - {text: a pair of helical gears, why: 'One helical pair is seldom used beyond about 10 : 1.'}
      - {text: a pair of straight bevel gears, why: 'One bevel pair is seldom used beyond about 6 : 1.'}
      - {text: a pair of mitre gears, why: Mitre gears are equal and give no reduction.}
      - {text: a pair of herringbone gears, why: The wheel would be far too large for a compact drive.}
    solution: >
      A worm acts as a pinion with as many teeth as it has starts, so a single-start worm and a wheel with {{ ratio }} teeth give {{ ratio }} : 1.
      A spur, helical or bevel pinion needs a dozen teeth or more, which would make its wheel very large.
statements:
  about: a worm and wheel used as a speed reducer
  right:
    - {text: 'It can give a reduction of {{ ratio }} : 1 in one mesh.', why: 'A single-start worm advances the wheel by one tooth in each revolution, so a wheel with {{ ratio }} teeth gives this ratio.', tag: large}
    - {text: Its ratio is the number of wheel teeth over the number of starts., why: Each turn of the worm moves the wheel on by one tooth for each start., tag: ratio}
    - {text: Its two axes neither meet nor are parallel., why: They usually cross at a right angle with an offset., tag: axes}
    - {text: It can be self-locking if the lead angle is small., why: Friction then stops the wheel from driving the worm., tag: lock}
    - {text: It is usually less efficient than a spur pair., why: 'The thread of the worm slides across the wheel teeth, so the friction loss is much higher than in spur gears.', tag: loss}
    - {text: The worm carries a large axial thrust., why: 'The tangential force on the wheel acts along the worm''s axis, so its reaction is a large axial thrust on the worm.', tag: thrust}
  wrong:
    - {text: 'It needs two or more stages for a reduction of {{ ratio }} : 1.', why: 'A single-start worm and a wheel with {{ ratio }} teeth give this ratio in one stage.', tag: large}
    - {text: 'With the same wheel teeth, more starts give a greater reduction.', why: 'The ratio is the number of wheel teeth divided by the number of starts, so more starts give a smaller reduction.', tag: ratio}
    - {text: Its two axes meet at a right angle., why: The axes are offset by the centre distance and do not meet., tag: axes}
    - {text: It is made self-locking by using a large lead angle., why: 'Self-locking needs a lead angle smaller than the friction angle; with a large lead angle the wheel can drive the worm.', tag: lock}
    - {text: Its teeth roll on each other with very little sliding., why: 'The thread of the worm slides across the wheel teeth as a screw does in a nut, so the action is mostly sliding.', tag: loss}
    - {text: The worm shaft is free of axial thrust., why: 'The tangential force on the wheel acts along the worm''s axis, so its reaction is a large axial thrust on the worm.', tag: thrust}
