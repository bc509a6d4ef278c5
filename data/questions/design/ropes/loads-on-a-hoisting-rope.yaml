title: Loads on a hoisting rope
exams: [ese, rpsc, diploma]
difficulty: easy
family: hoisting-rope-loads
level: direct
text: State four loads that are considered in selecting the wire rope of a mine hoist, and say how each arises.
points:
  - of:
      - text: The direct tension comes from the weight of the cage, its contents and the rope itself.
        terms: [weight]
      - text: A bending load arises as the wires wrap round the sheave or drum.
        terms: [bending, sheave | drum | pulley]
      - text: An inertia load arises while the cage accelerates upwards.
        terms: [inertia | accelerates | acceleration]
      - text: An impact load arises at starting, when slack in the rope is taken up suddenly.
        terms: [impact | shock | jerk | slack]
solution: |
  The direct tension comes from the weight of the cage, its contents and the rope itself.

  A bending load arises as the wires wrap round the sheave or drum.

  An inertia load arises while the cage accelerates upwards.

  An impact load arises at starting, when slack in the rope is taken up suddenly.
