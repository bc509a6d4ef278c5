title: Match refrigerants with their descriptions
exams: [ese, rpsc, ssc]
difficulty: easy
level: recall
text: Match each refrigerant with its description.
pairs:
  headings: [Refrigerant, Description]
  of:
    - [R-717, 'Ammonia, which attacks copper when moist', 'An inorganic refrigerant is numbered 700 plus its molar mass, which is 17 for ammonia.']
    - [R-744, 'Carbon dioxide, with very high working pressures', 'An inorganic refrigerant is numbered 700 plus its molar mass, which is 44 for carbon dioxide.']
    - [R-12, 'CCl₂F₂, a CFC that depletes ozone strongly', 'The digits 0, 1, 2 are the carbon atoms minus 1, the hydrogen atoms plus 1, and the fluorine atoms; chlorine fills the other two bonds.']
    - [R-22, 'CHClF₂, an HCFC that depletes ozone mildly', 'The digits 0, 2, 2 are the carbon atoms minus 1, the hydrogen atoms plus 1, and the fluorine atoms; chlorine fills the last bond.']
    - [R-134a, 'CH₂FCF₃, a chlorine-free greenhouse gas', 'The digits 1, 3, 4 mean two carbon, two hydrogen and four fluorine atoms, which leaves no bond for chlorine.']
    - [R-290, 'Propane, which is highly flammable', 'The digits 2, 9, 0 mean three carbon atoms, eight hydrogen atoms and no fluorine, which is C₃H₈.']
    - [R-718, 'Water, which serves only above 0 °C', 'An inorganic refrigerant is numbered 700 plus its molar mass, which is 18 for water.']
