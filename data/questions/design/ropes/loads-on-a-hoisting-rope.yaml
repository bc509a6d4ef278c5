title: Loads on a hoisting rope
exams: [ese, rpsc, diploma]
difficulty: easy
family: hoisting-rope-loads
level: direct
text: State four loads that are considered in selecting the wire rope of a mine hoist, and explain how each arises.
points:
  - take: 4
    of:
      - text: The direct tension comes from the weight of the cage, its contents and the rope itself.
        terms: [weight]
      - text: A bending load arises as the wires wrap round the sheave or drum.
        terms: [bending, sheave | drum | pulley]
      - text: An inertia load arises while the cage accelerates upwards.
        terms: [inertia | accelerates | acceleration]
      - text: An impact load arises at starting, when slack in the rope is taken up suddenly.
        terms: [impact | shock | jerk | slack]
      - text: A stopping load arises when a descending cage is braked, and the rope absorbs its kinetic energy.
        terms: [stopping | braked | braking | retardation]
solution: |
  **Direct load.** The rope carries the weight of the cage and its contents. In a deep mine its own weight adds
  much to this at the top.

  **Bending load.** Each wire is bent as it wraps round the sheave or drum. The smaller the sheave, the higher this
  stress.

  **Inertia load.** While the cage accelerates upwards, the rope must supply a further force $ma$.

  **Impact load.** If the rope is slack at starting, it is already moving when it becomes taut, and the load is applied suddenly. The impact load can
  be several times the static load. A like load arises on stopping a descending cage, whose kinetic energy the rope must absorb.
