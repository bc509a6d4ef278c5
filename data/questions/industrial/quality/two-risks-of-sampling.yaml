title: The two risks of acceptance sampling
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: |
  Define the producer's risk and the consumer's risk in acceptance sampling.
points:
  - each: 1
    of:
      - text: The producer's risk is the chance of rejecting a good lot.
        terms: [rejecting | rejected | reject, good | AQL]
      - text: The consumer's risk is the chance of accepting a bad lot.
        terms: [accepting | accepted | accept, bad | poor | LTPD]
solution: |
  The producer's risk is the chance of rejecting a good lot, at the acceptable quality level. The consumer's risk is the chance of accepting a bad lot, at the limiting quality.
