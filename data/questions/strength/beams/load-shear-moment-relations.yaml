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
    - {text: 'Under a uniformly distributed load, the bending moment varies as a parabola.', why: 'The shear force is the integral of the load, so it is linear. The moment is the integral of the shear force, so it is parabolic.', tag: uniform}
    - {text: 'At a concentrated couple, the bending moment jumps but the shear force does not.', why: 'A couple adds to the moment on one side of the section, but has no resultant force to change the shear.', tag: couple}
    - {text: 'At a point load, the shear force jumps but the bending moment does not.', why: 'The whole load enters the shear force at once, but it has no lever arm about its own section, so the moment is continuous.', tag: point}
    - {text: The bending moment changes sign at a point of contraflexure., why: 'At a point of contraflexure the beam changes from sagging to hogging, so the moment passes through zero.', tag: contraflexure}
    - {text: 'Under a linearly varying load, the bending moment varies as a cubic.', why: 'Integrating a linear load gives a parabolic shear force, and integrating again gives a cubic moment.', tag: linear}
    - {text: 'Along a length with no shear force and no applied couple, the moment is constant.', why: 'The slope $dM/dx$ equals the shear force. Where that is zero, the moment is constant (pure bending).', tag: pure}
  wrong:
    - {text: The slope of the shear force diagram has the magnitude of the bending moment., why: 'Equilibrium of a short length gives $dV/dx = -w$, so the slope has the magnitude of the load intensity.', tag: slope}
    - {text: 'Under a uniformly distributed load, the shear force varies as a parabola.', why: The shear is linear; it is the moment that is parabolic., tag: uniform}
    - {text: 'At a concentrated couple, both the shear force and the bending moment jump.', why: 'A couple has no resultant force, so the shear does not jump.', tag: couple}
    - {text: 'At a point load, both the shear force and the bending moment jump.', why: The moment is continuous there; its slope changes., tag: point}
    - {text: A point of contraflexure is defined as a section where the shear force changes sign., why: Contraflexure is where the bending moment changes sign; a change in the sign of the shear force marks a peak of the moment., tag: contraflexure}
    - {text: 'Under a linearly varying load, the shear force varies linearly too.', why: 'The shear is the integral of the load, so it is parabolic.', tag: linear}
    - {text: An internal hinge can transmit a bending moment but not a shear force., why: 'A hinge allows free rotation, so it transmits shear force but no moment.', tag: hinge}
