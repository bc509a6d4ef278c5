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
  A black absorber takes up the sunlight and passes its heat to tubes bonded to it. A glass cover reduces the loss from the top, and insulation that from the back and sides. A casing keeps out the weather.
