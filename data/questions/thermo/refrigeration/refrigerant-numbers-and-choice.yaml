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
    - [R-12, 'CCl₂F₂, a CFC that depletes ozone strongly', 'The digits of R-012 are (C − 1), (H + 1) and F, so it has one carbon, no hydrogen and two fluorine atoms; chlorine fills the other two bonds.']
    - [R-22, 'CHClF₂, an HCFC that depletes ozone mildly', 'The digits of R-022 are (C − 1), (H + 1) and F, so it has one carbon, one hydrogen and two fluorine atoms; chlorine fills the last bond.']
    - [R-134a, 'CH₂FCF₃, a chlorine-free greenhouse gas', 'The digits of R-134a are (C − 1), (H + 1) and F, so it has two carbon, two hydrogen and four fluorine atoms, leaving no bond for chlorine.']
    - [R-290, 'Propane, which is highly flammable', 'The digits of R-290 are (C − 1), (H + 1) and F, so it has three carbon and eight hydrogen atoms and no fluorine, which is propane.']
    - [R-718, 'Water, which serves only above 0 °C', 'An inorganic refrigerant is numbered 700 plus its molar mass, which is 18 for water.']
