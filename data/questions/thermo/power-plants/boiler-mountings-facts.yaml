title: Boiler mountings and accessories
exams: [ssc, rpsc, ese]
difficulty: easy
level: recall
facts:
  Which boiler mounting puts out the fire when the water level falls too low?:
    Fusible plug: The plug is normally cooled by the water above it. When the level falls and uncovers it, its core melts and lets steam into the furnace.
    Safety valve: It releases steam at excess pressure.
    Blow-off cock: It drains water and sediment.
    Feed check valve: It stops water from flowing back to the pump.
  An economiser uses the heat of the flue gases to:
    heat the feed water: It recovers heat that would go up the chimney. The water enters the drum warmer, so less fuel is needed to boil it.
    heat the combustion air: That is done by the air preheater.
    superheat the steam: That is done by the superheater.
    dry the coal: Coal is dried by hot air in the mill.
  Which one of the following is a boiler accessory, and not a mounting?:
    Steam injector: Mountings are the fittings needed for safety and control. An injector feeds water to the boiler, as a feed pump does, so it is an accessory.
    Pressure gauge: It is a mounting, needed for safe working.
    Steam stop valve: It is a mounting that controls the flow of steam.
    Water level indicator: It is a mounting, needed for safe working.
  Which safety valve suits a locomotive boiler?:
    Spring-loaded valve: A locomotive jolts and tilts, which would disturb any valve loaded by weights. The force of a spring is not affected.
    Dead-weight valve: Its weights would bounce on a moving boiler.
    Lever and weight valve: Its weight would swing on a moving boiler.
    High-steam, low-water valve: Its float and weights need a stationary boiler.
  As steam passes through a superheater, its pressure ideally:
    stays constant: Steam flows steadily through open tubes with friction neglected, so the heat raises its temperature and volume but not its pressure.
    rises with its temperature: That would happen in a closed, rigid vessel.
    falls to the condenser pressure: That fall takes place in the turbine.
    falls to atmospheric: The superheater is open only to the boiler and the steam main, so it stays at the boiler pressure.
