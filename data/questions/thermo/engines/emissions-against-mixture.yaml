title: Emissions of a petrol engine against mixture strength
exams: [ese, rpsc]
difficulty: easy
level: recall
pools:
  - prompt: Which plot shows how a petrol engine's untreated emissions, each to its own scale, vary with the air–fuel ratio?
    figure: thermo.machines.emissions_option
    right:
      - {variant: CO-HC-NOx}
    wrong:
      - {variant: NOx-HC-CO, why: 'Carbon monoxide is greatest in rich mixtures, which lack oxygen.'}
      - {variant: HC-CO-NOx, why: 'Misfire in very lean mixtures raises the hydrocarbons, not the carbon monoxide.'}
      - {variant: CO-NOx-HC, why: 'Nitrogen oxides peak just lean of stoichiometric, where hydrocarbons are low.'}
solution: |
  Carbon monoxide falls as oxygen becomes plentiful. Hydrocarbons fall, and then rise with lean misfire. Nitrogen oxides need both heat and oxygen, and peak slightly lean of stoichiometric.
