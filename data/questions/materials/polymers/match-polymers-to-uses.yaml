title: Match polymers with their nature and uses
exams: [ese, ssc, rpsc]
difficulty: easy
level: recall
text: Match each polymer with its description.
pairs:
  headings: [Polymer, Description]
  of:
    - [PTFE, Fluorocarbon used for non-stick coatings]
    - [Bakelite, Phenolic thermoset used for switches and pan handles]
    - [Nylon 66, Aliphatic polyamide moulded into gears and bushes]
    - [PMMA, Clear acrylic used in place of window glass]
    - [Neoprene, Synthetic rubber used for oil-resistant hoses]
    - [Kevlar, Aramid fibre used in body armour]
    - [PET, Polyester blown into bottles for soft drinks]
    - [Epoxy, Two-part thermoset used as a structural adhesive]
solution: >
  PTFE (polytetrafluoroethylene) has very low friction and adhesion. Bakelite (phenol-formaldehyde)
  and epoxy are cross-linked thermosets; epoxy cures when its resin and hardener are mixed. Nylon 66
  is an aliphatic polyamide that resists wear, and Kevlar an aromatic one (an aramid) spun into strong
  fibres. PMMA (polymethyl methacrylate) is a clear acrylic, PET (polyethylene terephthalate) is a
  polyester, and neoprene (polychloroprene) is an elastomer.
