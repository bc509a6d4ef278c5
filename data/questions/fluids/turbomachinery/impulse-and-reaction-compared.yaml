title: Impulse and reaction turbines compared
exams: [rpsc, diploma, ese]
difficulty: easy
level: recall
text: |
  Give three differences between impulse and reaction water turbines, and one example of each.
points:
  - take: 3
    each: 1
    of:
      - text: The pressure is atmospheric in an impulse runner, but falls in a reaction runner.
        terms: [pressure, atmospheric | constant]
      - text: A reaction runner runs full, in a sealed casing.
        terms: [full | submerged | sealed | airtight]
      - text: Only a reaction turbine has a draft tube.
        terms: [draft tube | draught tube]
      - text: Impulse turbines suit high heads.
        terms: [high, head]
  - each: 1
    of:
      - text: Pelton; Francis or Kaplan.
        terms: [pelton | turgo, francis | kaplan | propeller]
solution: |
  In an impulse runner the pressure stays atmospheric, while in a reaction runner it falls. An impulse wheel is struck
  by free jets, while a reaction runner runs full in a sealed casing and discharges through a draft tube. Impulse
  turbines suit a high head, and reaction turbines a medium or low one.

  The Pelton wheel is an impulse turbine; Francis and Kaplan turbines are reaction turbines.
