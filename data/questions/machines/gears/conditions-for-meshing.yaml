title: What two meshing gears must share
exams: [gate, ssc, diploma]
difficulty: easy
level: recall
pools:
  - prompt: To mesh correctly at the standard centre distance, two involute spur gears must have the same
    right: [module and pressure angle, circular pitch and pressure angle]
    wrong:
      - {text: module and face width, why: The pressure angles must agree too; the widths need not.}
      - {text: pitch diameter and pressure angle, why: 'The modules could still differ, and teeth of different sizes cannot mesh.'}
      - {text: number of teeth and pressure angle, why: 'The modules could still differ, and teeth of different sizes cannot mesh.'}
      - {text: module and number of teeth, why: The numbers of teeth may differ; the pressure angles may not.}
      - {text: base diameter and face width, why: It is the base pitch that must agree and not the base diameter.}
    solution: >
      Successive teeth must be equally spaced along the common line of action, so the base pitch $\pi m\cos\phi$ must be the same
      for both gears. Standard gears meet this by having the same module $m$, and so the same circular pitch, and the same pressure angle $\phi$.
statements:
  about: two standard involute spur gears of different sizes in correct mesh
  right:
    - {text: They have the same module., why: 'The circular pitch is $\pi m$, and must be equal for the teeth of one gear to enter the spaces of the other.', tag: module}
    - {text: They have the same pressure angle., why: 'Both gears share one line of action, whose inclination is the pressure angle.', tag: angle}
    - {text: They have the same base pitch., why: 'The base pitch is the spacing of the teeth along the common line of action, so it must be equal for successive pairs to engage.', tag: base}
    - {text: They have the same pitch-line velocity., why: 'The pitch circles roll on each other without slip, so their surface speeds are equal.', tag: speed}
    - {text: Their pitch diameters are in the ratio of their numbers of teeth., why: 'The pitch diameter is the module times the number of teeth, and both gears have the same module.', tag: [module, size]}
    - {text: Their face widths may differ., why: 'Conjugate action depends only on the tooth profiles in the plane of rotation, not on the width.', tag: width}
  wrong:
    - {text: The larger gear has the larger module., why: 'The larger gear has more teeth, but the module must be the same for the teeth to mesh.', tag: module}
    - {text: The smaller gear has the larger pressure angle., why: They share one line of action and one pressure angle., tag: angle}
    - {text: They have the same base circle diameter., why: 'The base diameter is $mz\cos\phi$, so the two are in the ratio of the numbers of teeth.', tag: base}
    - {text: The smaller gear has the higher pitch-line velocity., why: It turns faster but the pitch circles roll without slip., tag: speed}
    - {text: Their circular pitches are in the ratio of their numbers of teeth., why: 'The circular pitches must be equal; it is the pitch diameters that are in the ratio of the teeth.', tag: [module, size]}
    - {text: Their face widths are required to be equal., why: 'The width plays no part in conjugate action, and the pinion is often made a little wider.', tag: width}
