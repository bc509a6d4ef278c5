title: Moist air and air conditioning in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'A sling psychrometer measures the:':
    dry-bulb and wet-bulb temperatures: It whirls a bare thermometer beside one with a wet wick. Evaporation cools the wet one, the more so in drier air.
    speed and direction of the air: Air speed is measured with an anemometer.
    pressure and density of the air: A barometer gives the pressure.
    dust and odour in the air: 'Dust and odour are found by analysing a sample of the air, not with thermometers.'
  'During sensible heating, the relative humidity of air:':
    falls: Relative humidity is $p_v/p_s$. Heating raises the saturation pressure $p_s$, while the vapour pressure $p_v$ stays the same.
    rises: 'Relative humidity rises on sensible cooling, which lowers the saturation pressure.'
    stays constant: It is the humidity ratio that stays constant; the relative humidity also depends on the temperature.
    reaches 100%: Heating takes the air away from saturation; 100% is reached by cooling to the dew point.
  'The humidity ratio is the mass of vapour per unit:':
    mass of dry air: Vapour may be added or condensed in a process, but the mass of dry air stays fixed, so it makes a steady basis.
    volume of moist air: 'Mass of vapour per unit volume is the absolute humidity, or vapour density.'
    mass of saturated vapour: The ratio to the mass of vapour in the same volume of saturated air is the relative humidity.
    mass of condensate: 'The humidity ratio is defined for any moist air, whether or not water condenses from it.'
  'A desert cooler works best in air that is:':
    hot and dry: It cools by evaporating water, which takes latent heat from the air. Hot, dry air can take up the most vapour.
    hot and humid: 'Humid air can take up little more vapour, so there is little evaporative cooling.'
    cold and humid: 'Such air needs no cooling, and can take up very little vapour.'
    saturated: 'No water evaporates into saturated air, so it is not cooled at all.'
  'A coil with a bypass factor of 0.2 has a contact factor of:':
    '0.8': 'The air either bypasses the coil or touches it, so the two fractions add up to 1: 1 − 0.2 = 0.8.'
    '1.2': 'This adds the bypass factor to 1; it must be subtracted, since a fraction of the air cannot exceed 1.'
    '5.0': 'That is 1/0.2; the contact factor is 1 minus the bypass factor, not its reciprocal.'
    '0.04': 'That is 0.2², the bypass factor of two such coils in series.'
    level: direct
  'A room has 30 kW of sensible load and 10 kW of latent load. Its sensible heat factor is:':
    '0.75': 'The factor is the sensible load divided by the total load: 30/(30 + 10) = 0.75.'
    '0.25': 'That is 10/40, the latent load divided by the total load.'
    '0.33': 'That is 10/30, the latent load divided by the sensible load.'
    '3.00': 'That is 30/10; the sensible load must be divided by the total load, not by the latent load.'
    level: direct
  'Summer air conditioning in a humid climate needs:':
    cooling and dehumidifying: The air is both too warm and too moist for comfort. A coil colder than its dew point removes heat and water together.
    cooling and humidifying: 'Adding moisture suits a hot, dry climate; humid air already holds too much.'
    heating and humidifying: 'Heating and humidifying is needed in winter, when the air is cold and dry.'
    heating and dehumidifying: 'This would dry the air, but make it still warmer.'
  Which source adds latent heat to a room?:
    Its occupants: A latent load is heat that enters as water vapour, and people add vapour by breathing and sweating.
    Its electric lamps: 'Lamps warm the air but add no moisture, so their load is sensible.'
    Sunlight through glass: 'Solar radiation warms the room but adds no moisture, so its load is sensible.'
    Conduction through walls: 'Conduction carries heat but no moisture, so its load is sensible.'
  'Moisture from the air condenses on a cold pipe when its surface is below the:':
    dew point: Air cooled below its dew point cannot hold all its vapour, so the excess condenses on the pipe.
    dry-bulb temperature: 'A surface just below the dry-bulb temperature only cools the air, which stays unsaturated.'
    wet-bulb temperature: 'The wet-bulb temperature is above the dew point, so a surface between the two stays dry.'
    effective temperature: 'Effective temperature is an index of comfort, and does not decide condensation.'
  'At a fixed total pressure, the humidity ratio is set by the:':
    vapour's partial pressure: The humidity ratio is $0.622p_v/(p - p_v)$, so with the total pressure $p$ fixed, only the vapour pressure $p_v$ can change it.
    dry-bulb temperature alone: Air at one temperature may be dry or damp.
    speed of the air: Speed does not change the state.
    volume of the room: The ratio is an intensive property.
