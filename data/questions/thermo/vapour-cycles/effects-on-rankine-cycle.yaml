title: Changing the conditions of a Rankine cycle
exams: [gate, ese]
difficulty: medium
level: direct
family: reheat-and-regeneration
text: >
  An ideal Rankine cycle takes superheated steam and has a wet exhaust. One change is made at a time. The boiler pressure, condenser pressure and turbine inlet temperature stay the same, unless named.
statements:
  about: the effect of the change
  right:
    - text: Lowering the condenser pressure raises the thermal efficiency.
      why: The steam condenses at a lower temperature, so less of the heat supplied is rejected.
      tag: condenser
    - text: Lowering the condenser pressure makes the exhaust wetter.
      why: The isentropic expansion runs further into the wet region.
      tag: condenser-wet
    - text: Raising the turbine inlet temperature makes the exhaust drier.
      why: Hotter steam has a higher entropy, so its expansion ends nearer the saturated-vapour line.
      tag: superheat
    - text: Raising the boiler pressure makes the exhaust wetter.
      why: At the same temperature the steam has a lower entropy, so its expansion ends further inside the wet region.
      tag: boiler
    - text: Adding a reheater makes the exhaust drier.
      why: Reheating raises the entropy, so the last expansion ends nearer the saturated-vapour line.
      tag: reheat
    - text: Adding a feed-water heater raises the mean temperature of heat addition.
      why: Bled steam does the low-temperature heating, so the boiler supplies heat only at the higher temperatures.
      tag: mean
    - text: Adding a feed-water heater lowers the turbine work per kilogram of boiler steam.
      why: The bled steam does not complete its expansion.
      tag: work
  wrong:
    - text: Raising the condenser pressure raises the thermal efficiency.
      why: Heat is then rejected at a higher temperature, and the efficiency falls.
      tag: condenser
    - text: Lowering the condenser pressure makes the exhaust drier.
      why: The expansion runs further into the wet region, so the exhaust is wetter.
      tag: condenser-wet
    - text: Raising the turbine inlet temperature makes the exhaust wetter.
      why: More superheat moves the end of the expansion towards the saturated-vapour line, so the exhaust is drier.
      tag: superheat
    - text: Raising the boiler pressure makes the exhaust drier.
      why: At the same temperature the entropy is lower, so the exhaust is wetter.
      tag: boiler
    - text: Adding a reheater lowers the turbine work per kilogram of steam.
      why: Isobars diverge on the $h$–$s$ chart, so the total enthalpy drop grows.
      tag: reheat
    - text: Adding a feed-water heater raises the heat supplied per kilogram of boiler steam.
      why: The feed enters the boiler hotter, so it needs less heat.
      tag: mean
    - text: Adding a feed-water heater raises the turbine work per kilogram of boiler steam.
      why: The bled steam does not complete its expansion, so the work falls.
      tag: work
