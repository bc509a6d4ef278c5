title: A merit and a drawback of the Woodruff key
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 2
text: >
  Give one advantage and one disadvantage of a Woodruff key, compared with a rectangular sunk key.
points:
  - heading: Advantage
    take: 1
    of:
      - text: It tilts in its seat to align itself with the hub, and so suits a tapered shaft end.
        terms:
          - align | aligning | alignment | adjust | adjustable | tilts | taper | tapered | accommodates
      - text: Its depth keeps it from rolling over in its seat.
        terms:
          - roll | tipping | tip over | turn over | turning over | overturn | topple
      - text: Its seat is easily cut with a standard milling cutter.
        terms:
          - easy | easily | simple | cheap | quick
          - mill | cutter | machine | manufacture
  - heading: Disadvantage
    take: 1
    of:
      - text: Its deep seat weakens the shaft.
        terms:
          - >-
            weakens | weaker | weak | stress concentration | reduces the strength | reduces strength | lowers the
            strength | strength is reduced | shaft strength | shaft is reduced
          - shaft
      - text: It cannot serve as a feather, along which the hub slides.
        terms:
          - cannot | not | no | unsuitable
          - feather | slide | axial movement
      - text: Being short, it carries only a light torque.
        terms:
          - light | low | small | limited | less | lower
          - torque | duty | loads | power
solution: |
  **Advantage.** The key is a segment of a disc, so it tilts in its seat and aligns itself with the keyway in the
  hub. This suits tapered shaft ends. Its depth also keeps it from rolling over.

  **Disadvantage.** The deep seat weakens the shaft. Also, the key cannot be used as a feather.
