title: Separation of a boundary layer
exams: [rpsc, ese]
difficulty: medium
level: recall
text: >
  Explain why a boundary layer separates, sketching the velocity profiles before, at and after the point of
  separation. State the condition at that point, and name two ways of delaying it.
points:
  - heading: Cause and condition
    of:
      - {text: The pressure rises in the direction of flow., terms: [adverse | pressure rises | pressure increases | rising pressure | positive pressure gradient | increasing pressure]}
      - {text: The slow fluid near the wall lacks the momentum to go on and flows backwards., terms: [momentum | kinetic energy, reverses | reversed | reversal | backwards | back flow | backflow]}
      - {text: 'At separation the velocity gradient at the wall, and so the wall shear stress, is zero.', terms: [velocity gradient | shear | du/dy, zero | vanishes | du/dy = 0]}
  - heading: Sketch
    sketch: true
    of: ['Three profiles: attached, with no velocity gradient at the wall, and with reversed flow.']
  - heading: Control
    take: 2
    each: 0.5
    of:
      - {text: Streamlining the body, terms: [streamlining | streamlined]}
      - {text: Suction of the slow fluid, terms: [suction | sucking]}
      - {text: Blowing fast fluid along the wall, terms: [blowing | injection | slot]}
      - {text: Making the layer turbulent, terms: [trip | turbulent | vortex generators]}
solution: |
  Where the outer flow slows down, the pressure rises along the wall: an adverse gradient, $dp/dx > 0$. The fluid
  near the wall has already lost most of its momentum to friction. It is brought to rest and then flows
  backwards, so the layer lifts off the surface and leaves an eddying wake.

  At the point of separation the velocity gradient at the wall is zero, $(\partial u/\partial y)_{y=0} = 0$.
  It is positive upstream and negative downstream.

  Separation is delayed by streamlining, by suction through the wall, by blowing fast fluid along it, or by
  making the layer turbulent with a trip wire.
solution_figure: fluids.external_flow.separation
