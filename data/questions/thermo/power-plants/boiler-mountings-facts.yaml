title: Boiler mountings and accessories
exams: [ssc, rpsc, ese]
difficulty: easy
level: recall
facts:
  Which boiler mounting puts out the fire when the water level falls too low?:
    Fusible plug: Once uncovered, its core melts and lets steam into the furnace.
    Safety valve: It releases steam at excess pressure.
    Blow-off cock: It drains water and sediment.
    Feed check valve: It stops water from flowing back to the pump.
  An economiser uses the heat of the flue gases to:
    heat the feed water: It recovers heat that would go up the chimney. The water enters the drum warmer, so less fuel is needed to boil it.
    heat the combustion air: That is done by the air preheater.
    superheat the steam: That is done by the superheater.
    dry the coal: Coal is dried by hot air in the mill.
  Which one of the following is a boiler accessory, and not a mounting?:
    Steam injector: It feeds water to the boiler, and is not a fitting for safety or control.
    Pressure gauge: It is a mounting, needed for safe working.
    Steam stop valve: It is a mounting that controls the flow of steam.
    Water level indicator: It is a mounting, needed for safe working.
  Which safety valve suits a locomotive boiler?:
    Spring-loaded valve: A spring's force is not upset by jolts or tilting.
    Dead-weight valve: Its weights would bounce on a moving boiler.
    Lever and weight valve: Its weight would swing on a moving boiler.
    High-steam, low-water valve: Its float and weights need a stationary boiler.
  As steam passes through a superheater, its pressure ideally:
    stays constant: Heat is added in steady flow, which raises only the temperature and volume.
    rises with its temperature: That would happen in a closed, rigid vessel.
    falls to the condenser pressure: That fall takes place in the turbine.
    doubles: Nothing in a superheater compresses the steam.
