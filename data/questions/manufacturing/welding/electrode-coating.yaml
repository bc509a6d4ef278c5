title: Functions of an electrode coating
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: Give two functions of the flux coating on an electrode for manual metal arc welding.
points:
  - take: 2
    of:
      - text: It gives off a gas that shields the molten metal from the air.
        terms:
          - shield | protect | protection | prevents | keeps
          - gas | gaseous | air | atmosphere | oxygen | oxidation | nitrogen | contamination
      - text: It forms a slag that covers the bead and slows its cooling.
        terms:
          - slag | slows cooling | slows the cooling | slower cooling | cooling rate
      - text: It steadies the arc.
        terms:
          - stabilise | stabilisation | stable | stability | steady | steadies | ionise |
            ionisation | maintains
          - arc
      - text: It deoxidises and cleans the weld metal.
        terms:
          - deoxidise | deoxidation | refines | purifies | cleans | impurities | removes oxides
      - text: It adds alloying elements or iron powder to the weld.
        terms:
          - alloying elements | adds alloy | iron powder | deposition rate
      - text: It cuts down spatter.
        terms:
          - spatter
          - reduces | less | cuts | lowers | minimises | prevents
solution: |
  Any two of these:

  - It gives off a gas that shields the molten metal from the oxygen and nitrogen of the air.
  - It forms a slag that covers the bead and slows its cooling.
  - It ionises easily, and so steadies the arc.
  - It deoxidises the weld metal.
  - It adds alloying elements to the weld.
  - It reduces spatter.
