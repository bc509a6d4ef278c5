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
      why: Colder liquid enters the evaporator with less enthalpy, so each kilogram can absorb more heat.
      tag: subcool
    - text: Subcooling the liquid leaves the compressor work per kilogram unchanged.
      why: The states at the compressor's inlet and exit do not move.
      tag: subcool-work
    - text: Lowering the evaporator temperature lowers the COP.
      why: The pressure ratio and the work rise while the refrigerating effect falls, so their ratio falls.
      tag: evaporator
    - text: Raising the condenser temperature lowers the refrigerating effect.
      why: Hotter liquid enters the evaporator with more enthalpy, so each kilogram can absorb less heat.
      tag: [condenser, flash]
    - text: Lowering the evaporator temperature raises the specific volume at suction.
      why: Saturated vapour is less dense at a lower pressure.
      tag: volume
    - text: Replacing the throttle with an isentropic expander raises the COP.
      why: It recovers work, and lowers the enthalpy entering the evaporator.
      tag: expander
  wrong:
    - text: Subcooling the liquid before the throttle lowers the COP.
      why: Subcooling raises the refrigerating effect for the same work, so the COP rises.
      tag: subcool
    - text: Subcooling the liquid lowers the compressor work per kilogram.
      why: Subcooling does not alter the states at the compressor inlet and exit, so the work is unchanged.
      tag: subcool-work
    - text: Lowering the evaporator temperature raises the COP.
      why: The work rises and the refrigerating effect falls, so the COP falls.
      tag: evaporator
    - text: Raising the condenser temperature lowers the vapour fraction after the throttle.
      why: Hotter liquid has more enthalpy, so more of it evaporates in the throttle and the vapour fraction rises.
      tag: [condenser, flash]
    - text: Lowering the evaporator temperature raises the mass flow for a given displacement.
      why: The suction vapour is less dense, so the mass flow falls.
      tag: volume
    - text: Replacing the throttle with an isentropic expander lowers the refrigerating effect.
      why: The expander lowers the enthalpy entering the evaporator, so the effect rises.
      tag: expander
    - text: Superheating the suction vapour lowers the discharge temperature.
      why: For the same pressure ratio, vapour that enters the compressor hotter also leaves it hotter.
      tag: superheat
