title: Emissions of a petrol engine against mixture strength
exams: [ese, rpsc]
difficulty: easy
level: recall
pools:
  - prompt: 'Which one of the following plots shows how a petrol engine''s untreated emissions, each to its own scale, vary with the air–fuel ratio?'
    figure: thermo.machines.emissions_option
    right:
      - {variant: CO-HC-NOx}
    wrong:
      - {variant: NOx-HC-CO, why: 'This puts the maximum of nitrogen oxides in rich mixtures; it is carbon monoxide that is highest there, for lack of oxygen.'}
      - {variant: HC-CO-NOx, why: 'Misfire in very lean mixtures raises the hydrocarbons, not the carbon monoxide.'}
      - {variant: CO-NOx-HC, why: 'Nitrogen oxides peak just lean of stoichiometric, where hydrocarbons are low.'}
solution: |
  Carbon monoxide is formed for lack of oxygen, so it falls steadily as the mixture becomes leaner. Unburnt hydrocarbons also fall, but rise again in very lean mixtures, which misfire. Nitrogen oxides need both a high temperature and free oxygen, so they are a maximum slightly on the lean side of stoichiometric.
