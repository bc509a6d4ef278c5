title: The two risks of acceptance sampling
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: |
  Define the producer's risk and the consumer's risk in acceptance sampling.
points:
  - each: 1
    of:
      - text: The producer's risk is the probability of rejecting a good lot.
        terms: [rejecting | rejected | reject, good | AQL]
      - text: The consumer's risk is the probability of accepting a bad lot.
        terms: [accepting | accepted | accept, bad | poor | LTPD]
solution: |
  The **producer's risk** ($\alpha$) is the probability of rejecting a good lot, one at the acceptable quality level (AQL), because its sample happens to contain too many defectives. It is usually set at 5%.

  The **consumer's risk** ($\beta$) is the probability of accepting a bad lot, one at the lot tolerance percent defective (LTPD), because its sample happens to contain few defectives. It is usually set at 10%.
