title: How conductivities compare
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
statements:
  about: thermal conductivity near room temperature
  right:
    - text: Copper conducts better than aluminium.
      why: 'Both conduct by free electrons, but copper has about 400 W/(m·K) against 237 W/(m·K) for aluminium.'
      tag: metal
    - text: Water conducts better than air.
      why: The molecules of a liquid are far closer than those of a gas; water has about 0.6 W/(m·K) against 0.026 W/(m·K) for air.
    - text: The conductivity of air rises with temperature.
      why: 'A gas conducts by molecular collisions, and its molecules move faster at a higher temperature.'
      tag: gas
    - text: Ice conducts better than liquid water.
      why: 'The ordered lattice of ice passes on vibrations better, giving about 2.2 W/(m·K) against 0.6 W/(m·K) for water.'
      tag: ice
    - text: Glass wool insulates mainly because it holds still air.
      why: The fibres suppress convection in a gas of low conductivity.
      tag: wool
  wrong:
    - text: Stainless steel conducts better than pure iron.
      why: Alloying lowers the conductivity, here from about 80 to 15 W/(m·K).
    - text: The conductivity of a gas is proportional to its pressure.
      why: 'A higher pressure gives more molecules but a shorter mean free path, so the conductivity hardly changes.'
    - text: Hydrogen conducts less well than air.
      why: 'The light, fast molecules of hydrogen conduct about seven times as well as air.'
      tag: gas
    - text: Damp insulation conducts less than dry insulation.
      why: Water replaces air in the pores and raises the conductivity.
      tag: wool
    - text: Heat is conducted in pure metals mainly by lattice vibrations.
      why: In a pure metal the free electrons carry most of the heat; lattice vibrations dominate in non-metals.
