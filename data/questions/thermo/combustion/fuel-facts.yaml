title: Fuels and combustion in brief
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The calorific value of coal is measured in a:':
    bomb calorimeter: It burns the sample in oxygen.
    Junkers calorimeter: That is for gases.
    throttling calorimeter: That finds the dryness of steam.
    separating calorimeter: That finds the dryness of steam.
  Which coal has the highest share of fixed carbon?:
    Anthracite: It is the highest rank.
    Lignite: It is a low rank.
    Bituminous coal: It has more volatile matter.
    Sub-bituminous coal: It has more moisture and volatiles.
  'The oxygen needed to burn 1 kg of carbon completely is:':
    2.67 kg: It is 32/12.
    1.33 kg: That forms carbon monoxide.
    3.67 kg: That is the carbon dioxide formed.
    8.00 kg: That is for hydrogen.
  'By mass, the share of oxygen in air is about:':
    23 %: Oxygen is heavier than nitrogen.
    21 %: That is by volume.
    77 %: That is the nitrogen by mass.
    79 %: That is the nitrogen by volume.
  'In the Orsat apparatus, caustic potash absorbs:':
    carbon dioxide: It is an acid gas.
    oxygen: Pyrogallol absorbs that.
    carbon monoxide: Cuprous chloride absorbs that.
    nitrogen: It is found by difference.
  'The proximate analysis of coal gives its:':
    volatile matter: It also gives moisture, ash and fixed carbon.
    hydrogen content: That needs the ultimate analysis.
    nitrogen content: That needs the ultimate analysis.
    oxygen content: That needs the ultimate analysis.
  Which fuel has the highest calorific value per kilogram?:
    Hydrogen: It gives about 142 MJ/kg.
    Methane: It gives about 55 MJ/kg.
    Petrol: It gives about 47 MJ/kg.
    Charcoal: It gives about 30 MJ/kg.
  'LPG consists mainly of:':
    propane and butane: They liquefy under modest pressure.
    methane and ethane: They form natural gas.
    hydrogen and methane: They form coal gas.
    octane and heptane: They are liquids in petrol.
  'The lowest temperature at which an oil''s vapour ignites momentarily at a flame is its:':
    flash point: The burning is not sustained.
    fire point: There it keeps burning.
    pour point: That concerns flow.
    cloud point: There wax appears.
  'Coke is made by heating coal:':
    in the absence of air: The volatile matter is driven off.
    with excess air: That burns it to ash.
    in a blast of steam: That makes water gas.
    under hydrogen pressure: That makes liquid fuel.
