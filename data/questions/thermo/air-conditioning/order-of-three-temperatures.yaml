title: Dry-bulb, wet-bulb and dew-point temperatures
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
statements:
  about: moist air at a constant total pressure
  right:
    - {text: 'In unsaturated air, the wet-bulb temperature lies between the dew point and the dry-bulb temperature.', why: Evaporation cools the wet wick below the dry-bulb temperature. It can go on only while the wick is above the dew point., tag: order}
    - {text: 'In saturated air, the dry-bulb, wet-bulb and dew-point temperatures are equal.', why: 'Saturated air is already at its dew point, and no water evaporates into it to cool the wet wick.', tag: saturated}
    - {text: Sensible heating leaves the dew point unchanged., why: 'The dew point is the saturation temperature at the vapour pressure, which sensible heating does not change.', tag: dew}
    - {text: Sensible heating raises the wet-bulb temperature., why: 'Heating raises the enthalpy of the air, and the wet-bulb temperature rises with the enthalpy.', tag: wet}
    - {text: Adiabatic saturation raises the dew point., why: 'Water evaporates into the air, so the vapour pressure rises, and the dew point with it.', tag: spray}
  wrong:
    - {text: 'In unsaturated air, the dew point is above the wet-bulb temperature.', why: 'Water evaporates from the wick only while it is above the dew point, so the dew point is the lowest of the three temperatures.', tag: order}
    - {text: The wet-bulb depression is greatest in saturated air., why: 'No water evaporates into saturated air, so its wet-bulb depression is zero.', tag: saturated}
    - {text: Sensible heating raises the dew point., why: 'The dew point depends only on the vapour pressure, which sensible heating does not change.', tag: dew}
    - {text: Sensible cooling leaves the wet-bulb temperature unchanged., why: 'Sensible cooling lowers the enthalpy of the air, and the wet-bulb temperature falls with it.', tag: wet}
    - {text: Adiabatic saturation leaves the dry-bulb temperature unchanged., why: 'The air supplies the latent heat of evaporation, so its dry-bulb temperature falls to the wet-bulb temperature.',
      tag: spray}
solution: |
  The dew point follows the moisture content, and the wet-bulb temperature follows the enthalpy. Both reach the dry-bulb temperature at saturation.
