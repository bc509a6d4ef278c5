title: The zeroth law and its use
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: State the zeroth law of thermodynamics, and mention its practical importance.
points:
  - of:
      - text: Two bodies that are each in thermal equilibrium with a third are in thermal
          equilibrium with each other.
        terms:
          - equilibrium | same temperature
          - third | 3rd | with C | and C | as C | another body | another system
      - text: It is the basis of the measurement of temperature.
        terms:
          - thermometer | thermometry | measure | measurement | scale | concept of temperature |
            defines temperature
          - temperature | thermometer | thermometry
solution: |
  If two bodies are each in thermal equilibrium with a third body, they are in thermal equilibrium
  with each other.

  The law is the basis of temperature measurement. A thermometer serves as the third body, so the
  temperatures of two bodies can be compared without bringing them into contact.
