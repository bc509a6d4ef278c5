title: The eutectoid reaction in steel
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
family: [invariant-reactions, iron-carbon]
marks: 2
text: >
  State the eutectoid reaction of the iron–carbon system, with the temperature and carbon content at which it
  occurs.
points:
  - of:
      - text: On cooling, austenite changes to pearlite, a mixture of ferrite and cementite.
        terms:
          - austenite | gamma | γ
          - pearlite | ferrite | alpha | α
          - pearlite | cementite | Fe3C | carbide
      - text: It occurs at about 727 °C and 0.76% carbon (723 °C and 0.8% are also accepted).
        terms:
          - '727 | 723 | 725 | 727°C | 723°C | 725°C | 727° | 723° | 727C | 723C | 1000 K'
          - '0.76 | 0.77 | 0.78 | 0.8 | 0.80 | 0.83'
solution: |
  On slow cooling, one solid, **austenite**, changes into two others, **ferrite and cementite**. These form in
  alternate layers, a structure called pearlite.

  The reaction occurs at **727 °C** and **0.76% carbon** by mass. Older diagrams give 723 °C and 0.8%.
