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
  1. In a fire-tube boiler the hot gases flow inside tubes surrounded by water. In a water-tube boiler the water flows inside the tubes and the hot gases pass over them.
  2. The large shell of a fire-tube boiler limits it to about 25 bar. The small tubes and drum of a water-tube boiler withstand much higher pressures.
  3. A fire-tube boiler holds much water and raises steam slowly. A water-tube boiler holds little water for its heating surface, so it raises steam faster.

  Also accepted: a water-tube boiler needs treated feed water, as scale blocks its tubes; and a burst tube does far less damage than a burst shell.
