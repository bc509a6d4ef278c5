title: The boundary layer on a hot vertical wall
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: laminar free convection from a hot, isothermal vertical wall in still air
  right:
    - text: The boundary layer thickens upwards.
      why: 'Heated air rises, so the layer starts at the lower edge and grows as $x^{1/4}$ with the height $x$.'
      tag: grow
    - text: The local heat flux is maximum near the lower edge.
      why: 'The layer is thinnest near the lower edge, so the temperature gradient at the wall is steepest there.'
      tag: flux
    - text: The peak velocity in the layer increases with height.
      why: Buoyancy keeps accelerating the air; the peak grows as $x^{1/2}$.
      tag: peak
    - text: The velocity field cannot be found without the temperature field.
      why: 'The flow is driven by buoyancy, which depends on the temperature, so the momentum and energy equations are coupled.'
      tag: coupled
    - text: The temperature falls steadily from the wall to the outer air.
      why: 'Heat flows outwards from the wall everywhere, so the temperature has no peak inside the layer.'
      tag: profile
  wrong:
    - text: The boundary layer starts at the upper edge.
      why: Warm air rises, so it starts at the lower edge.
      tag: grow
    - text: The local heat transfer coefficient rises with height.
      why: 'The layer thickens with the height $x$, so the local coefficient falls as $x^{-1/4}$.'
      tag: flux
    - text: The velocity is maximum at the outer edge of the layer.
      why: The outer air is still, so the peak lies inside the layer.
    - text: The heat loss is proportional to the temperature difference.
      why: The coefficient rises too, so the loss varies as $\Delta T^{5/4}$.
    - text: The air is hottest where it moves fastest.
      why: It is hottest at the wall, where it is at rest.
      tag: profile
