title: How conductivities compare
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
statements:
  about: thermal conductivity near room temperature
  right:
    - text: Copper conducts better than aluminium.
      why: About 400 W/(m·K) against 237 W/(m·K).
      tag: metal
    - text: Water conducts better than air.
      why: About 0.6 W/(m·K) against 0.026 W/(m·K).
    - text: The conductivity of air rises with temperature.
      why: Its molecules move faster.
      tag: gas
    - text: Ice conducts better than liquid water.
      why: About 2.2 W/(m·K) against 0.6 W/(m·K).
      tag: ice
    - text: Glass wool insulates mainly because it holds still air.
      why: The fibres suppress convection in a gas of low conductivity.
      tag: wool
  wrong:
    - text: Stainless steel conducts better than pure iron.
      why: Alloying lowers the conductivity, here from about 80 to 15 W/(m·K).
    - text: The conductivity of a gas is proportional to its pressure.
      why: At ordinary pressures it hardly depends on the pressure.
    - text: Hydrogen conducts less well than air.
      why: Its light, fast molecules conduct about seven times as well.
      tag: gas
    - text: Damp insulation conducts less than dry insulation.
      why: Water replaces air in the pores and raises the conductivity.
      tag: wool
    - text: Heat is conducted in pure metals mainly by lattice vibrations.
      why: Free electrons carry most of it.
solution: |
  Pure metals conduct best, through their free electrons, followed by alloys, most non-metallic solids, liquids and
  gases. A gas conducts better when it is hotter or its molecules are lighter.
