title: Desirable properties of a refrigerant
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
text: List four properties that a good refrigerant should have.
points:
  - take: 4
    of:
      - text: A high latent heat
        terms: [high latent | large latent | latent heat should be high]
      - text: A low boiling point
        terms: [low boiling | boiling point should be low]
      - text: A high critical temperature
        terms: [high critical | critical temperature should be high | critical temperature should be well above]
      - text: No toxicity or flammability
        terms:
          - non-toxic | not toxic | not be toxic | neither toxic | low toxicity | non-flammable | non-inflammable
            | not flammable | non-poisonous
      - text: No harm to ozone or climate
        terms: [ozone | warming | ODP | GWP, no | not | low | zero | friendly | safe]
      - text: No corrosion of the plant
        terms: [non-corrosive | not corrode | not corrosive | not be corrosive | no corrosion]
solution: |
  It should have a high latent heat, so that little need circulate, and a low boiling point, so that the evaporator stays above atmospheric pressure. Its critical temperature should be well above the condenser's. It should be neither toxic nor flammable, should not corrode the plant, and should not deplete ozone or add to global warming.
