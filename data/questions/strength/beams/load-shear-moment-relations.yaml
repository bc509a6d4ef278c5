title: How load, shear force and bending moment are related
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: contraflexure
text: A straight horizontal beam is in equilibrium under vertical loads and couples in one plane.
statements:
  about: its shear force and bending moment
  right:
    - {text: The slope of the bending moment diagram has the magnitude of the shear force., why: 'Equilibrium of a short length gives $dM/dx = V$.', tag: slope}
    - {text: 'Under a uniformly distributed load, the bending moment varies as a parabola.', why: 'The shear is linear, and the moment is its integral.', tag: uniform}
    - {text: 'At a concentrated couple, the bending moment jumps but the shear force does not.', why: A couple has a moment but no resultant force., tag: couple}
    - {text: 'At a point load, the shear force jumps but the bending moment does not.', why: The load has no arm about its own section., tag: point}
    - {text: The bending moment changes sign at a point of contraflexure., why: The curvature reverses there., tag: contraflexure}
    - {text: 'Under a linearly varying load, the bending moment varies as a cubic.', why: Each of the two integrations raises the degree by one., tag: linear}
    - {text: 'Along a length with no shear force and no applied couple, the moment is constant.', why: 'There $dM/dx = 0$: this is pure bending.', tag: pure}
  wrong:
    - {text: The slope of the shear force diagram has the magnitude of the bending moment., why: Its slope has the magnitude of the load intensity., tag: slope}
    - {text: 'Under a uniformly distributed load, the shear force varies as a parabola.', why: The shear is linear; it is the moment that is parabolic., tag: uniform}
    - {text: 'At a concentrated couple, both the shear force and the bending moment jump.', why: 'A couple has no resultant force, so the shear does not jump.', tag: couple}
    - {text: 'At a point load, both the shear force and the bending moment jump.', why: The moment is continuous there; its slope changes., tag: point}
    - {text: A point of contraflexure is defined as a section where the shear force changes sign., why: It is where the bending moment changes sign., tag: contraflexure}
    - {text: 'Under a linearly varying load, the shear force varies linearly too.', why: 'The shear is the integral of the load, so it is parabolic.', tag: linear}
    - {text: An internal hinge can pass on a bending moment but not a shear force., why: A hinge passes on shear but no moment., tag: hinge}
solution: >
  With a downward load intensity $w$, equilibrium of a short length gives $dV/dx = -w$ and $dM/dx = V$.
  A point load makes a step in the shear force, and a couple makes a step in the bending moment.
