title: Changing the conditions of a vapour-compression cycle
exams: [gate, ese, ssc]
difficulty: medium
level: direct
text: >
  One change at a time is made to a simple saturated vapour-compression cycle with isentropic compression.
statements:
  about: the effect of the change
  right:
    - text: Subcooling the liquid before the throttle raises the refrigerating effect.
      why: The refrigerant enters the evaporator with less enthalpy.
      tag: subcool
    - text: Subcooling the liquid leaves the compressor work per kilogram unchanged.
      why: The states at the compressor's inlet and exit do not move.
      tag: subcool-work
    - text: Lowering the evaporator temperature lowers the COP.
      why: The work rises and the refrigerating effect falls.
      tag: evaporator
    - text: Raising the condenser temperature lowers the refrigerating effect.
      why: The liquid reaches the throttle with more enthalpy.
      tag: [condenser, flash]
    - text: Lowering the evaporator temperature raises the specific volume at suction.
      why: Saturated vapour is less dense at a lower pressure.
      tag: volume
    - text: Replacing the throttle with an isentropic expander raises the COP.
      why: It recovers work, and lowers the enthalpy entering the evaporator.
      tag: expander
  wrong:
    - text: Subcooling the liquid before the throttle lowers the COP.
      why: The refrigerating effect rises for the same work.
      tag: subcool
    - text: Subcooling the liquid lowers the compressor work per kilogram.
      why: It does not alter the states at the compressor.
      tag: subcool-work
    - text: Lowering the evaporator temperature raises the COP.
      why: The temperature lift grows, so the COP falls.
      tag: evaporator
    - text: Raising the condenser temperature lowers the vapour fraction after the throttle.
      why: Hotter liquid flashes more.
      tag: [condenser, flash]
    - text: Lowering the evaporator temperature raises the mass flow for a given displacement.
      why: The suction vapour is less dense, so the mass flow falls.
      tag: volume
    - text: Replacing the throttle with an isentropic expander lowers the refrigerating effect.
      why: The expander lowers the enthalpy entering the evaporator, so the effect rises.
      tag: expander
    - text: Superheating the suction vapour lowers the discharge temperature.
      why: Compression that starts hotter ends hotter.
      tag: superheat
solution: >
  With 1 at suction, 2 at discharge and 3 before the throttle, the refrigerating effect is $h_1 - h_3$,
  the work is $h_2 - h_1$, and the COP is their ratio. Follow each change on the $p$–$h$ chart.
