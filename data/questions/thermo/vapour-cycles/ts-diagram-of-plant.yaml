title: The T–s diagram of a steam plant
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
text: The ideal steam plant shown delivers superheated steam from a boiler below the critical pressure.
figure: thermo.cycle_charts.steam_plant
givens:
  plant:
    of: [reheat, bleed]
pools:
  - prompt: Which one of the following is its $T$–$s$ diagram, with the pumps' work neglected?
    figure: thermo.cycle_charts.steam_cycle_option
    right:
      - {variant: reheat, when: plant == 'reheat'}
      - {variant: bleed, when: plant == 'bleed'}
    wrong:
      - {variant: reheat, why: That cycle has a reheater., when: plant == 'bleed'}
      - {variant: bleed, why: That cycle bleeds steam to a feed heater., when: plant == 'reheat'}
      - {variant: simple, why: That cycle has neither a reheater nor a feed heater.}
      - {variant: supercritical, why: That boiler works above the critical pressure.}
solution: |
  A reheater shows as a second rise in temperature between two expansions. A feed heater shows as a line on which bled steam condenses at an intermediate pressure.
