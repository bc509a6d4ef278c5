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
        terms:
          - less work | less power | saves work | saves power | saving in work | saving in power | reduces work
            | reduces the work | reduces power | reduces the power | work is less | work is reduced
            | power is reduced | lower work | lower power
      - text: The volumetric efficiency is higher.
        terms: [volumetric, higher | raises | better | improves | increases | greater]
      - text: The delivery temperature is lower.
        terms: [temperature | lubrication, lower | reduces | less | better]
      - text: The torque is more even.
        terms: [torque | balance | flywheel]
      - text: Leakage is less.
        terms: [leakage, less | reduces | lower]
solution: |
  Intercooling brings the compression nearer to the isothermal, which saves work and lowers the delivery temperature. The smaller pressure ratio of each cylinder raises the volumetric efficiency and reduces leakage. Several cranks give a more even torque.
