title: Viscosity and kinds of fluid
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: viscosity-law
statements:
  about: the viscous behaviour of fluids
  right:
    - {text: The dynamic viscosity of air rises as it is heated., why: Faster molecules carry more momentum between layers., tag: gas}
    - {text: The dynamic viscosity of water falls as it is heated., why: The cohesion between its molecules weakens., tag: liquid}
    - {text: A Bingham plastic does not flow until a yield stress is exceeded., why: 'It obeys $\tau = \tau_0 + \mu\,du/dy$ once it flows.', tag: bingham}
    - {text: The apparent viscosity of a dilatant fluid rises with the rate of shear., why: Its power-law index is greater than 1., tag: power}
    - {text: 'At room conditions, air has a greater kinematic viscosity than water.', why: 'It is about 15 times as great, because air is so much less dense.', tag: kinematic}
    - {text: A thixotropic fluid thins with time when sheared at a steady rate., why: Shearing gradually breaks down its structure., tag: time}
    - {text: 'In a Newtonian fluid, shear stress is proportional to the rate of shear strain.', why: The constant of proportion is the dynamic viscosity., tag: newton}
  wrong:
    - {text: The dynamic viscosity of air falls as it is heated., why: 'That of a gas rises, as molecular motion quickens.', tag: gas}
    - {text: The dynamic viscosity of a lubricating oil rises as it is heated., why: Oils thin as they warm., tag: liquid}
    - {text: The flow curve of a Bingham plastic is a straight line through the origin., why: It meets the stress axis at the yield stress., tag: bingham}
    - {text: The apparent viscosity of a pseudoplastic fluid rises with the rate of shear., why: A pseudoplastic fluid is shear-thinning., tag: power}
    - {text: Kinematic viscosity is the product of dynamic viscosity and density., why: It is the dynamic viscosity divided by the density., tag: kinematic}
    - {text: A rheopectic fluid thins with time when sheared at a steady rate., why: It thickens; a thixotropic fluid thins., tag: time}
    - {text: 'In a Newtonian fluid, shear stress is proportional to the shear strain.', why: That is an elastic solid; a fluid resists the rate of strain., tag: newton}
solution: |
  Viscosity is a fluid's resistance to the rate of shear. A Newtonian fluid obeys $\tau = \mu\,du/dy$, where $\mu$ depends on the temperature but not on the rate or the duration of shearing. Other fluids are classed by how they depart from this law.
