title: Advantages of multistage compression
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
family: compressor-staging
text: State three advantages of compressing air in stages with intercooling.
points:
  - take: 3
    of:
      - text: Less work is needed.
        terms: [work | power]
      - text: The volumetric efficiency is higher.
        terms: [volumetric]
      - text: The delivery temperature is lower.
        terms: [temperature | lubrication]
      - text: The torque is more even.
        terms: [torque | balance | flywheel]
      - text: Leakage is less.
        terms: [leakage]
solution: |
  Intercooling brings the compression nearer to the isothermal, which saves work and lowers the delivery temperature. The smaller pressure ratio of each cylinder raises the volumetric efficiency and reduces leakage. Several cranks give a more even torque.
