title: Dry-bulb, wet-bulb and dew-point temperatures
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
statements:
  about: moist air at a constant total pressure
  right:
    - {text: 'In unsaturated air, the wet-bulb temperature lies between the dew point and the dry-bulb temperature.', why: 'Evaporation
        cools the wick, but not to the dew point.', tag: order}
    - {text: 'In saturated air, the dry-bulb, wet-bulb and dew-point temperatures are equal.', why: Nothing evaporates from
        the wick., tag: saturated}
    - {text: Sensible heating leaves the dew point unchanged., why: The vapour pressure does not change., tag: dew}
    - {text: Sensible heating raises the wet-bulb temperature., why: The enthalpy of the air rises., tag: wet}
    - {text: Adiabatic saturation raises the dew point., why: The air gains vapour., tag: spray}
  wrong:
    - {text: 'In unsaturated air, the dew point is above the wet-bulb temperature.', why: The dew point is the lowest of the
        three., tag: order}
    - {text: The wet-bulb depression is greatest in saturated air., why: It is zero there., tag: saturated}
    - {text: Sensible heating raises the dew point., why: The dew point depends only on the vapour pressure., tag: dew}
    - {text: Sensible cooling leaves the wet-bulb temperature unchanged., why: It falls with the enthalpy., tag: wet}
    - {text: Adiabatic saturation leaves the dry-bulb temperature unchanged., why: It falls to the wet-bulb temperature.,
      tag: spray}
solution: |
  The dew point follows the moisture content, and the wet-bulb temperature follows the enthalpy. Both reach the dry-bulb temperature at saturation.
