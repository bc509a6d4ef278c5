title: Match psychrometric processes with their effects
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: >
  Unsaturated moist air is treated at constant pressure. Match each treatment with its effect on the
  dry-bulb temperature (DBT) and the humidity ratio.
pairs:
  headings: [Treatment, Effect]
  of:
    - [Passing over a dry electric heater, DBT rises; humidity ratio is unchanged, The heater adds sensible heat but no moisture.]
    - [Passing over a cooling coil that is above the dew point, DBT falls; humidity ratio is unchanged, 'The coil removes sensible heat, but is too warm for any vapour to condense.']
    - [Passing over a cooling coil that is below the dew point, DBT falls; humidity ratio falls, 'The coil cools the air, and vapour condenses on its surface.']
    - [Passing through an insulated spray of recirculated water, DBT falls; humidity ratio rises, 'Water evaporates into the air, and takes its latent heat from the air.']
    - [Passing through an insulated bed of silica gel, DBT rises; humidity ratio falls, 'The gel adsorbs vapour, and the heat released warms the air.']
    - [Passing through a spray of water kept hotter than the air, DBT rises; humidity ratio rises, The hot water both heats the air and evaporates into it.]
