title: Viscosity and kinds of fluid
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: viscosity-law
statements:
  about: the viscous behaviour of fluids
  right:
    - {text: The dynamic viscosity of air rises as it is heated., why: 'The viscosity of a gas is due to the exchange of momentum by its molecules, which move faster when it is heated.', tag: gas}
    - {text: The dynamic viscosity of water falls as it is heated., why: 'The viscosity of a liquid is due mainly to cohesion between its molecules, which weakens on heating.', tag: liquid}
    - {text: A Bingham plastic does not flow until a yield stress is exceeded., why: 'It behaves as a solid below the yield stress $\tau_0$, and obeys $\tau = \tau_0 + \mu\,du/dy$ above it.', tag: bingham}
    - {text: The apparent viscosity of a dilatant fluid rises with the rate of shear., why: 'It obeys $\tau = K(du/dy)^n$ with $n > 1$, so the apparent viscosity $K(du/dy)^{n-1}$ rises with the rate of shear.', tag: power}
    - {text: 'At room conditions, air has a greater kinematic viscosity than water.', why: 'Kinematic viscosity is $\mu/\rho$. Air is so much less dense that its value is about 15 times that of water.', tag: kinematic}
    - {text: A thixotropic fluid thins with time when sheared at a steady rate., why: Shearing gradually breaks down its structure., tag: time}
    - {text: 'In a Newtonian fluid, shear stress is proportional to the rate of shear strain.', why: 'This is Newton''s law of viscosity, $\tau = \mu\,du/dy$, in which $\mu$ does not depend on the rate of shear.', tag: newton}
  wrong:
    - {text: The dynamic viscosity of air falls as it is heated., why: 'The viscosity of a gas rises on heating, because faster molecules exchange more momentum between layers.', tag: gas}
    - {text: The dynamic viscosity of a lubricating oil rises as it is heated., why: 'Heating weakens the cohesion between the molecules of a liquid, so its viscosity falls.', tag: liquid}
    - {text: The flow curve of a Bingham plastic is a straight line through the origin., why: It meets the stress axis at the yield stress., tag: bingham}
    - {text: The apparent viscosity of a pseudoplastic fluid rises with the rate of shear., why: 'A pseudoplastic fluid has a power-law index below 1, so its apparent viscosity falls as the rate of shear rises.', tag: power}
    - {text: Kinematic viscosity is the product of dynamic viscosity and density., why: It is the dynamic viscosity divided by the density., tag: kinematic}
    - {text: A rheopectic fluid thins with time when sheared at a steady rate., why: 'The viscosity of a rheopectic fluid increases with time; it is a thixotropic fluid that thins.', tag: time}
    - {text: 'In a Newtonian fluid, shear stress is proportional to the shear strain.', why: That is an elastic solid; a fluid resists the rate of strain., tag: newton}
