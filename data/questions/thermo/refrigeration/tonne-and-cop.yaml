title: Tonne of refrigeration and COP
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Define the tonne of refrigeration, and give its value in kW. What is the COP of a refrigerator?
points:
  - heading: Tonne of refrigeration
    each: 0.5
    of:
      - text: It is the rate of heat removal that freezes one short ton (accept one tonne) of water at 0 °C in 24 hours.
        terms: [ice | freezes | freeze | freezing | melts | melt | melting, 24 | day]
      - text: It is about 3.5 kW, or 211 kJ/min.
        terms: ['3.5 | 3.51 | 3.52 | 3.517 | 3.516 | 210 | 211']
  - heading: Coefficient of performance
    of:
      - text: It is the heat removed from the cold space divided by the work input.
        terms: [heat | refrigerating effect | cooling, work | power]
solution: >
  One tonne of refrigeration is the rate of heat removal that freezes one short ton (907 kg) of water
  at 0 °C into ice at 0 °C in 24 hours. It is about 3.5 kW, or 211 kJ/min. The coefficient of
  performance (COP) of a refrigerator is the heat removed from the cold space divided by the work input.
