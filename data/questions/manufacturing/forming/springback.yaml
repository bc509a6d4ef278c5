title: Springback in bending
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: Why does a sheet spring back after it is bent in a press? Name one way of compensating for
  this.
points:
  - of:
      - text: The elastic part of the strain is recovered when the load is removed.
        terms:
          - elastic | elasticity
          - recover | recovery | regain | return | released | removed | removal | unloaded |
            relaxes | original | withdrawn
  - heading: Remedy
    take: 1
    of:
      - text: Overbending
        terms:
          - overbend | overbent | bend more | bend further | bend beyond | bend past | bent more |
            bent beyond | little more | slightly more | smaller angle | sharper angle
      - text: Bottoming or coining the bend
        terms:
          - bottoming | coining | ironing | squeezing
      - text: Stretch bending
        terms:
          - stretch bending | stretch forming | under tension | apply tension
      - text: Bending the sheet hot
        terms:
          - hot | warm | heating | elevated temperature | high temperature | higher temperature
solution: |
  The strain in a bent sheet is partly plastic and partly elastic. When the punch is withdrawn the
  elastic part is recovered, so the bend opens a little and its radius grows.

  The usual remedy is overbending: the sheet is bent past the angle wanted, and springs back to it.
  Bottoming the bend between the punch and the die, or stretch bending, also serves.
