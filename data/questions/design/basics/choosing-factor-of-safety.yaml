title: What decides a factor of safety
exams: [diploma]
difficulty: easy
level: recall
marks: 4
text: State any four considerations that guide a designer in choosing the factor of safety for a machine part.
points:
  - take: 4
    of:
      - text: How well the size and nature of the loads are known.
        terms: [load | loads | loading]
      - text: How reliable the properties of the material are, and how they change in service.
        terms: [material | materials]
      - text: How far the test data apply to the real part.
        terms: [test | tests | testing]
      - text: How surely the mode of failure is known.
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
  The factor of safety covers what the designer does not know, so it rises with the uncertainty and
  with the harm that a failure would do. Any four of these:

  - **Loads.** Shock, or a load that is only estimated, needs more margin than a steady, known load.
  - **Material.** A variable material, such as cast iron, or one that weakens in service, needs more.
  - **Test data.** A specimen may differ from the part in size, finish and loading.
  - **Mode of failure.** More is allowed where it is not sure how the part will fail.
  - **Assumptions.** A rough analysis needs more than an exact one.
  - **Local and residual stresses.** Notches, welding and forming add stresses that are hard to find.
  - **Risk to life or property.** A lift rope is given far more than a part whose failure is harmless.
  - **Cost.** Too large a factor wastes material and adds weight.
