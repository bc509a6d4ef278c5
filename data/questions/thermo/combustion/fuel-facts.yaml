title: Fuels and combustion in brief
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The calorific value of coal is measured in a:':
    bomb calorimeter: A weighed sample burns completely in a sealed vessel of oxygen, and the temperature rise of the water round it gives the heat released.
    Junkers calorimeter: That is for gases.
    throttling calorimeter: That finds the dryness of steam.
    separating calorimeter: That finds the dryness of steam.
  Which coal has the highest share of fixed carbon?:
    Anthracite: Coal loses moisture and volatile matter as it matures from lignite to anthracite, so the last stage is the richest in carbon.
    Lignite: It is a low rank.
    Bituminous coal: It has more volatile matter.
    Sub-bituminous coal: It has more moisture and volatiles.
  'The oxygen needed to burn 1 kg of carbon completely is:':
    2.67 kg: One kilomole of carbon (12 kg) joins one of oxygen (32 kg) to form carbon dioxide, so each kilogram needs 32/12 = 2.67 kg.
    1.33 kg: That forms carbon monoxide.
    3.67 kg: That is the carbon dioxide formed.
    8.00 kg: That is for hydrogen.
  'By mass, the share of oxygen in air is about:':
    23 %: Air is 21 % oxygen by volume. With molar masses of 32 for oxygen and 29 for air, the share by mass is 21 × 32/29, about 23 %.
    21 %: That is by volume.
    77 %: That is the nitrogen by mass.
    79 %: That is the nitrogen by volume.
  'In the Orsat apparatus, caustic potash absorbs:':
    carbon dioxide: Caustic potash is an alkali, so it reacts with the acidic carbon dioxide. The fall in the sample's volume measures that gas.
    oxygen: Pyrogallol absorbs that.
    carbon monoxide: Cuprous chloride absorbs that.
    nitrogen: It is found by difference.
  'The proximate analysis of coal gives its:':
    volatile matter: Proximate analysis heats and burns a sample in stages, and the weighings give moisture, volatile matter, fixed carbon and ash.
    hydrogen content: That needs the ultimate analysis.
    nitrogen content: That needs the ultimate analysis.
    oxygen content: That needs the ultimate analysis.
  Which fuel has the highest calorific value per kilogram?:
    Hydrogen: Its molecules are so light that a kilogram holds very many. It gives about 142 MJ/kg, three times as much as petrol.
    Methane: It gives about 55 MJ/kg.
    Petrol: It gives about 47 MJ/kg.
    Charcoal: It gives about 30 MJ/kg.
  'LPG consists mainly of:':
    propane and butane: These two petroleum gases liquefy at room temperature under a few bar, so they can be stored as liquid in a cylinder.
    methane and ethane: They form natural gas.
    hydrogen and methane: They form coal gas.
    octane and heptane: They are liquids in petrol.
  'The lowest temperature at which an oil''s vapour ignites momentarily at a flame is its:':
    flash point: At the flash point the oil gives just enough vapour for a brief flash. Steady burning needs the higher fire point.
    fire point: There it keeps burning.
    pour point: That concerns flow.
    cloud point: There wax appears.
  'Coke is made by heating coal:':
    in the absence of air: Without oxygen the carbon cannot burn, so the heat only drives off the volatile matter and leaves a porous mass of carbon.
    with excess air: That burns it to ash.
    in a blast of steam: That makes water gas.
    under hydrogen pressure: That makes liquid fuel.
