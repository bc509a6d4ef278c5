title: The T–s diagram of a steam plant
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
text: In the ideal steam plant shown, the boiler works below the critical pressure and delivers superheated steam.
figure: thermo.cycle_charts.steam_plant
givens:
  plant:
    of: [reheat, bleed]
pools:
  - prompt: Which one of the following is the $T$–$s$ diagram of the cycle, with pump work neglected?
    figure: thermo.cycle_charts.steam_cycle_option
    right:
      - {variant: reheat, when: plant == 'reheat'}
      - {variant: bleed, when: plant == 'bleed'}
    wrong:
      - {variant: reheat, why: 'That plot has a second rise in temperature between two expansions, which needs a reheater.', when: plant == 'bleed'}
      - {variant: bleed, why: 'That plot has a condensation line at an intermediate pressure, which needs a feed heater.', when: plant == 'reheat'}
      - {variant: simple, why: 'That plot has one expansion and no intermediate line, so it is the simple Rankine cycle.'}
      - {variant: supercritical, why: 'In that plot the heating line passes above the dome, so the boiler is supercritical.'}
solution: |
  The boiler is below the critical pressure, so its line crosses the dome horizontally. {% if plant == 'reheat' %}The steam returns to a reheater between the two turbines, so the diagram has two vertical expansions with a second rise in temperature between them.{% else %}Steam is bled from the turbine to a feed heater, so the diagram has one vertical expansion, from which a line at an intermediate pressure runs to the saturated-liquid line as the bled steam condenses.{% endif %}
