title: Match refrigerants with their descriptions
exams: [ese, rpsc, ssc]
difficulty: easy
level: recall
text: Match each refrigerant with its description.
pairs:
  headings: [Refrigerant, Description]
  of:
    - [R-717, 'Ammonia, which attacks copper when moist']
    - [R-744, 'Carbon dioxide, with very high working pressures']
    - [R-12, 'CCl₂F₂, a CFC that depletes ozone strongly']
    - [R-22, 'CHClF₂, an HCFC that depletes ozone mildly']
    - [R-134a, 'CH₂FCF₃, a chlorine-free greenhouse gas']
    - [R-290, 'Propane, which is highly flammable']
    - [R-718, 'Water, which serves only above 0 °C']
solution: |
  An inorganic refrigerant is numbered 700 plus its molar mass. For the others, the digits are the carbon atoms less one, the hydrogen atoms plus one, and the fluorine atoms. Chlorine is what harms ozone.
