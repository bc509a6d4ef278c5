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
    - [Passing over a dry electric heater, DBT rises; humidity ratio is unchanged]
    - ['Passing over a cooling coil that is above the dew point', DBT falls; humidity ratio is unchanged]
    - ['Passing over a cooling coil that is below the dew point', DBT falls; humidity ratio falls]
    - [Passing through an insulated spray of recirculated water, DBT falls; humidity ratio rises]
    - [Passing through an insulated bed of silica gel, DBT rises; humidity ratio falls]
    - [Passing through a spray of water kept hotter than the air, DBT rises; humidity ratio rises]
solution: |
  The dry-bulb temperature follows the sensible heat that the air gains or loses. The humidity ratio changes only
  if vapour is added or removed: evaporation absorbs latent heat, and the removal of vapour releases it.
