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
solution: |
  The use of a polymer follows from its chains: their chemical groups, and how far they are cross-linked. Separate
  chains soften on heating, lightly linked ones are rubbery, and a dense network is rigid.
