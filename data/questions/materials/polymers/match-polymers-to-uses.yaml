title: Match polymers with their nature and uses
exams: [ese, ssc, rpsc]
difficulty: easy
level: recall
text: Match each polymer with its description.
pairs:
  headings: [Polymer, Description]
  of:
    - [PTFE, Fluorocarbon used for non-stick coatings, The fluorine atoms of polytetrafluoroethylene attract other molecules very weakly.]
    - [Bakelite, Phenolic thermoset used for switches and pan handles, Phenol-formaldehyde is a cross-linked insulator that does not soften when hot.]
    - [Nylon 66, Aliphatic polyamide moulded into gears and bushes, 'Its amide links make it tough and wear resistant, with low friction.']
    - [PMMA, Clear acrylic used in place of window glass, 'Polymethyl methacrylate is amorphous, and so transparent.']
    - [Neoprene, Synthetic rubber used for oil-resistant hoses, The chlorine in polychloroprene keeps this rubber from swelling much in oil.]
    - [Kevlar, Aramid fibre used in body armour, Its aligned aromatic polyamide chains give very high strength for their weight.]
    - [PET, Polyester blown into bottles for soft drinks, 'Polyethylene terephthalate is clear and strong, and holds gas well.']
    - [Epoxy, Two-part thermoset used as a structural adhesive, 'The resin is cross-linked by a hardener, and bonds strongly with little shrinkage.']
