title: What decides a factor of safety
exams: [diploma]
difficulty: easy
level: recall
marks: 4
text: State any four considerations that guide a designer in choosing the factor of safety for a machine part.
points:
  - take: 4
    of:
      - text: How well the magnitude and nature of the loads are known.
        terms: [load | loads | loading]
      - text: How reliable the properties of the material are, and how they change in service.
        terms: [material | materials]
      - text: How far the test data apply to the real part.
        terms: [test | tests | testing]
      - text: How reliably the mode of failure is known.
        terms: [mode | manner | type of failure]
      - text: How many simplifying assumptions the analysis makes.
        terms: [assumption | assumptions | simplifying | analysis]
      - text: Local stresses at notches, holes and shoulders.
        terms: [local | localised | localized | concentration]
      - text: Residual stresses left by manufacture or assembly.
        terms: [residual | initial | manufacture | workmanship]
      - text: The danger to life if the part fails.
        terms: [life | injury | human | consequence]
      - text: The damage to property if the part fails.
        terms: [property | damage]
      - text: The cost of making the part larger than it need be.
        terms: [cost | economy | expense]
solution: |
  The factor of safety covers the uncertainties in a design, so it is increased when the data are less reliable or
  the consequences of failure are more serious. The main considerations are:

  1. **Type of load.** A shock load, or a load that is only estimated, needs a higher factor than a steady, known load.
  2. **Material.** A non-homogeneous material such as cast iron, or one that deteriorates in service, needs a higher factor than steel of certified quality.
  3. **Accuracy of the analysis.** Simplifying assumptions, stress concentration at notches and residual stresses from manufacture make the true stress uncertain, and call for a higher factor.
  4. **Consequence of failure.** Where failure endangers life or property, as with a lift rope, a high factor is used. Elsewhere it is kept low to save weight and cost.
