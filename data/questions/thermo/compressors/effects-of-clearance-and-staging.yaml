title: Clearance, cooling and staging in a compressor
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: compressor-staging
statements:
  about: an ideal reciprocating air compressor
  right:
    - {text: 'Clearance does not change the work per kilogram delivered, if compression and expansion have the same index.', why: 'The clearance air gives back, as it re-expands, all the work spent in compressing it.', tag: work}
    - {text: The volumetric efficiency falls as the pressure ratio rises., why: 'At a higher pressure ratio the clearance air re-expands over more of the stroke, so less fresh air is drawn in.', tag: ratio}
    - {text: Staging with intercooling lowers the delivery temperature., why: The last stage takes in cooled air and compresses it through only a part of the overall pressure ratio., tag: temperature}
    - {text: Cooling the cylinder reduces the work of compression., why: 'Cooling keeps the specific volume smaller at every pressure, which reduces the work $\int v\,dp$.', tag: cooling}
    - {text: Staging raises the volumetric efficiency for a given overall pressure ratio., why: 'The first stage has a smaller pressure ratio, so its clearance air re-expands less and more air is drawn in.', tag: staging}
  wrong:
    - {text: 'More clearance raises the work per kilogram delivered, even if compression and expansion have the same index.', why: 'The clearance air returns its work as it re-expands, so clearance reduces the mass delivered but not the work per kilogram.', tag: work}
    - {text: The volumetric efficiency rises with the clearance volume., why: 'More clearance air re-expands over more of the suction stroke, so the volumetric efficiency falls.', tag: ratio}
    - {text: An intercooler raises the temperature at which the air is delivered., why: 'An intercooler cools the air before the last stage, so the delivery temperature is lower.', tag: temperature}
    - {text: Adiabatic compression needs less work than isothermal compression between the same pressures., why: 'In adiabatic compression the air is hotter and has a larger volume at every pressure, so $\int v\,dp$ is greater.', tag: cooling}
    - {text: 'For minimum work with perfect intercooling, the stages have equal rises in pressure.', why: 'For minimum work the stages have equal pressure ratios, so the later stage has the greater rise in pressure.', tag: staging}
