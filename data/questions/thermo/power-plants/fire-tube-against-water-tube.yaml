title: Fire-tube and water-tube boilers compared
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
text: Give three differences between fire-tube and water-tube boilers.
points:
  - take: 3
    of:
      - text: Hot gas flows in the tubes of the first, and water in those of the second.
        terms: [gas | gases, inside | through | within]
      - text: Water-tube boilers suit higher pressures.
        terms: [pressure | pressures]
      - text: Water-tube boilers raise steam faster.
        terms: [faster | quickly | rate | capacity]
      - text: Water-tube boilers need purer feed.
        terms: [treatment | treated | purer | scale]
      - text: A burst shell is more dangerous.
        terms: [burst | explosion]
solution: |
  In a fire-tube boiler the hot gases flow inside tubes that water surrounds; in a water-tube boiler it is the other way round. The water-tube boiler suits higher pressures and raises steam faster, but needs well-treated feed. A burst tube does far less harm than a burst shell.
