title: Moist air and air conditioning in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'A sling psychrometer measures the:':
    dry-bulb and wet-bulb temperatures: It whirls a bare thermometer beside one with a wet wick. Evaporation cools the wet one, the more so in drier air.
    speed and direction of the air: An anemometer does that.
    pressure and density of the air: A barometer gives the pressure.
    dust and odour in the air: That needs sampling.
  'During sensible heating, the relative humidity of air:':
    falls: Relative humidity is $p_v/p_s$. Heating raises the saturation pressure $p_s$, while the vapour pressure $p_v$ stays the same.
    rises: That happens on cooling.
    stays constant: It is the humidity ratio that does.
    reaches 100 %: The air moves away from saturation.
  'The humidity ratio is the mass of vapour per unit:':
    mass of dry air: Vapour may be added or condensed in a process, but the mass of dry air stays fixed, so it makes a steady basis.
    volume of moist air: That is the vapour's density.
    mass of saturated vapour: That resembles relative humidity.
    mass of condensate: That is unrelated.
  'A desert cooler works best in air that is:':
    hot and dry: It cools by evaporating water, which takes latent heat from the air. Hot, dry air can take up the most vapour.
    hot and humid: Little can evaporate.
    cold and humid: Little can evaporate.
    saturated: Nothing can evaporate.
  'A coil with a bypass factor of 0.2 has a contact factor of:':
    '0.8': 'The air either bypasses the coil or touches it, so the two fractions add up to 1: 1 − 0.2 = 0.8.'
    '1.2': It cannot exceed 1.
    '5.0': That is the reciprocal.
    '0.04': That is the bypass of two such coils.
    level: direct
  'A room has 30 kW of sensible load and 10 kW of latent load. Its sensible heat factor is:':
    '0.75': 'The factor is the sensible load divided by the total load: 30/(30 + 10) = 0.75.'
    '0.25': That is the latent share.
    '0.33': That is latent over sensible.
    '3.00': That is sensible over latent.
    level: direct
  'Summer air conditioning in a humid climate needs:':
    cooling and dehumidifying: The air is both too warm and too moist for comfort. A coil colder than its dew point removes heat and water together.
    cooling and humidifying: That suits a dry climate.
    heating and humidifying: That suits winter.
    heating and dehumidifying: That is what a desiccant does.
  Which source adds latent heat to a room?:
    Its occupants: A latent load is heat that enters as water vapour, and people add vapour by breathing and sweating.
    Its electric lamps: They give only sensible heat.
    Sunlight through glass: It gives only sensible heat.
    Conduction through walls: It gives only sensible heat.
  'A cold pipe sweats when its surface is below the air''s:':
    dew point: Air cooled below its dew point cannot hold all its vapour, so the excess condenses on the pipe.
    dry-bulb temperature: That alone causes no condensation.
    wet-bulb temperature: It must be colder still.
    effective temperature: That is an index of comfort.
  'At a fixed total pressure, the humidity ratio is set by the:':
    vapour's partial pressure: The humidity ratio is $0.622p_v/(p - p_v)$, so with the total pressure $p$ fixed, only the vapour pressure $p_v$ can change it.
    dry-bulb temperature alone: Air at one temperature may be dry or damp.
    speed of the air: Speed does not change the state.
    volume of the room: The ratio is an intensive property.
