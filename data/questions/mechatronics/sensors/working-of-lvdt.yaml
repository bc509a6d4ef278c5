title: The working of an LVDT
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: |
  Explain how an LVDT measures displacement.
points:
  - each: 1
    of:
      - text: An alternating current excites the primary.
        terms: [primary]
      - text: Two secondaries are joined in opposition.
        terms: [opposition | opposed | difference]
      - text: A moving core changes their coupling.
        terms: [core]
      - text: The phase of the output gives the direction.
        terms: [phase]
solution: |
  An alternating current in the primary induces voltages in two secondaries joined in opposition. With the core central, they cancel. Moving the core unbalances them: the amplitude of the output gives the distance, and its phase the direction.
