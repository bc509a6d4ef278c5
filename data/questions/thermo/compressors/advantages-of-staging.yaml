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
  Any three of the following:

  1. Less work is needed for the same delivery pressure, because intercooling brings the compression nearer to the isothermal.
  2. The volumetric efficiency is higher, because the clearance air re-expands through a smaller pressure ratio.
  3. The delivery temperature is lower, so lubrication is more effective.
  4. The torque is more uniform with several cranks, so a lighter flywheel is sufficient.
  5. Leakage is less, because the pressure difference across each piston is smaller.
