title: Fuels and combustion in brief
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The calorific value of coal is measured in a:':
    bomb calorimeter: A weighed sample burns completely in a sealed vessel of oxygen, and the temperature rise of the water round it gives the heat released.
    Junkers calorimeter: The Junkers calorimeter measures the calorific value of gaseous fuels.
    throttling calorimeter: It measures the dryness fraction of nearly dry steam.
    separating calorimeter: It measures the dryness fraction of very wet steam.
  'Which coal has the highest percentage of fixed carbon?':
    Anthracite: Coal loses moisture and volatile matter as it matures from lignite to anthracite, so the last stage is the richest in carbon.
    Lignite: 'Lignite is the lowest rank of coal, with much moisture and little fixed carbon.'
    Bituminous coal: 'Bituminous coal has more volatile matter than anthracite, and so less fixed carbon.'
    Sub-bituminous coal: 'It ranks below bituminous coal, with more moisture and volatile matter.'
  'The oxygen needed to burn 1 kg of carbon completely is:':
    2.67 kg: One kilomole of carbon (12 kg) joins one of oxygen (32 kg) to form carbon dioxide, so each kilogram needs 32/12 = 2.67 kg.
    1.33 kg: 16/12 = 1.33 kg burns the carbon only to carbon monoxide.
    3.67 kg: 44/12 = 3.67 kg is the mass of carbon dioxide formed.
    8.00 kg: That is the oxygen needed to burn 1 kg of hydrogen.
  'By mass, the percentage of oxygen in air is about:':
    23%: Air is 21% oxygen by volume. With molar masses of 32 for oxygen and 29 for air, the share by mass is 21 × 32/29, about 23%.
    21%: 'That is the percentage of oxygen by volume, not by mass.'
    77%: That is the nitrogen by mass.
    79%: That is the nitrogen by volume.
  'In the Orsat apparatus, caustic potash absorbs:':
    carbon dioxide: Caustic potash is an alkali, so it reacts with the acidic carbon dioxide. The fall in the sample's volume measures that gas.
    oxygen: 'Oxygen is absorbed by alkaline pyrogallol, in the second pipette.'
    carbon monoxide: 'Carbon monoxide is absorbed by cuprous chloride, in the third pipette.'
    nitrogen: 'Nitrogen is not absorbed, and is found by difference.'
  'The proximate analysis of coal gives its:':
    volatile matter: Proximate analysis heats and burns a sample in stages, and the weighings give moisture, volatile matter, fixed carbon and ash.
    hydrogen content: The chemical elements in coal are found by the ultimate analysis.
    nitrogen content: The chemical elements in coal are found by the ultimate analysis.
    oxygen content: The chemical elements in coal are found by the ultimate analysis.
  Which fuel has the highest calorific value per kilogram?:
    Hydrogen: Its molecules are so light that a kilogram holds very many. It gives about 142 MJ/kg, three times as much as petrol.
    Methane: It gives about 55 MJ/kg.
    Petrol: It gives about 47 MJ/kg.
    Charcoal: It gives about 30 MJ/kg.
  'LPG consists mainly of:':
    propane and butane: These two petroleum gases liquefy at room temperature under a few bar, so they can be stored as liquid in a cylinder.
    methane and ethane: These are the main constituents of natural gas.
    hydrogen and methane: These are the main constituents of coal gas.
    octane and heptane: They are liquids in petrol.
  'The lowest temperature at which an oil''s vapour ignites momentarily at a flame is its:':
    flash point: At the flash point the oil gives just enough vapour for a brief flash. Steady burning needs the higher fire point.
    fire point: 'At the fire point, which is higher, the vapour continues to burn.'
    pour point: The pour point is the lowest temperature at which the oil flows.
    cloud point: The cloud point is the temperature at which wax begins to separate on cooling.
  'Coke is made by heating coal:':
    in the absence of air: Without oxygen the carbon cannot burn, so the heat only drives off the volatile matter and leaves a porous mass of carbon.
    with excess air: Excess air would burn the carbon and leave only ash.
    in a blast of steam: Steam reacts with the hot carbon to form water gas.
    under hydrogen pressure: Heating with hydrogen under pressure converts coal into liquid fuel.
