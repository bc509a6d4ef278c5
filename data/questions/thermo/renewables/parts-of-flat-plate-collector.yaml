title: Parts of a flat-plate collector
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
text: Name four main parts of a liquid flat-plate solar collector.
points:
  - take: 4
    of:
      - text: A black absorber
        terms: [absorber]
      - text: A transparent cover
        terms: [cover | glass | glazing]
      - text: Tubes for the liquid
        terms: [tubes | tube | pipes | risers]
      - text: Insulation
        terms: [insulation]
      - text: A casing
        terms: [casing | box | frame]
solution: |
  1. A black **absorber plate**, which absorbs the solar radiation.
  2. **Tubes** bonded to the plate, through which the liquid carries the heat away.
  3. A transparent **glass cover**, which admits sunlight and reduces the heat loss from the top.
  4. **Insulation**, which reduces the heat loss from the back and sides.

  The casing that holds these parts and keeps out the weather is also accepted.
