title: Clearance, cooling and staging in a compressor
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: compressor-staging
statements:
  about: an ideal reciprocating air compressor
  right:
    - {text: 'Clearance does not change the work per kilogram delivered, if the two indices are equal.', why: The clearance
        air returns its work., tag: work}
    - {text: The volumetric efficiency falls as the pressure ratio rises., why: The clearance air expands further., tag: ratio}
    - {text: Staging with intercooling lowers the delivery temperature., why: The last stage starts cool and has a smaller
        ratio., tag: temperature}
    - {text: Cooling the cylinder reduces the work of compression., why: The process moves towards the isothermal., tag: cooling}
    - {text: Staging raises the volumetric efficiency for a given overall pressure ratio., why: The first stage has a smaller
        ratio., tag: staging}
  wrong:
    - {text: 'More clearance raises the work per kilogram delivered, even if the two indices are equal.', why: It reduces
        only the mass delivered., tag: work}
    - {text: The volumetric efficiency rises with the clearance volume., why: 'It falls, since more air re-expands.', tag: ratio}
    - {text: An intercooler raises the temperature at which the air is delivered., why: It lowers it., tag: temperature}
    - {text: Adiabatic compression needs less work than isothermal compression between the same pressures., why: 'Hotter air
        has more volume, and needs more work.', tag: cooling}
    - {text: 'For minimum work with perfect intercooling, the stages have equal rises in pressure.', why: They have equal
        pressure ratios., tag: staging}
solution: |
  The work per kilogram is $\int v\,dp$, which cooling reduces. Clearance reduces the volume drawn in, the more so at a high pressure ratio.
