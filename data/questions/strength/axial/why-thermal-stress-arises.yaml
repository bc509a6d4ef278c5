title: Why a restrained bar is stressed on heating
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
family: thermal-stress
marks: 2
text: >
  A steel bar fitted between two rigid walls is heated uniformly. Explain why a stress arises in it, and state the
  nature of that stress.
points:
  - of:
      - text: The bar would expand, but the walls prevent this and so exert a force on it.
        terms:
          - >-
            expand | expansion | lengthen | elongate | elongation | extend | extension | grow | longer | increase in
            length
          - >-
            prevent | restrain | restrict | resist | stop | stopped | block | constrain | oppose | cannot | not
            allow | not free
      - text: The stress is compressive.
        terms:
          - compressive | compression | compressed
solution: |
  A free bar would expand by $\alpha L\,\Delta T$ and stay unstressed. The walls **prevent this expansion**: they
  push on the ends with the force needed to shorten the bar by the same amount.

  The stress is therefore **compressive**. While the bar is elastic, its magnitude is $\sigma = E\alpha\,\Delta T$.
