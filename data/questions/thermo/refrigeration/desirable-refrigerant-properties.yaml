title: Desirable properties of a refrigerant
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
text: List four properties that a good refrigerant should have.
points:
  - take: 4
    of:
      - text: A high latent heat
        terms: [latent]
      - text: A low boiling point
        terms: [boiling]
      - text: A high critical temperature
        terms: [critical]
      - text: No toxicity or flammability
        terms: [toxic | toxicity | flammable | flammability | non-toxic]
      - text: No harm to ozone or climate
        terms: [ozone | warming]
      - text: No corrosion of the plant
        terms: [corrode | corrosive | corrosion | non-corrosive]
solution: |
  It should have a high latent heat, so that little need circulate, and a low boiling point, so that the evaporator stays above atmospheric pressure. Its critical temperature should be well above the condenser's. It should be neither toxic nor flammable, should not corrode the plant, and should not deplete ozone or add to global warming.
