title: Cavitation in hydraulic machines
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: What is cavitation in a hydraulic machine? Name two of its harmful effects.
points:
  - heading: Meaning
    of:
      - text: Vapour bubbles form where the pressure falls to the vapour pressure, and collapse where it is higher.
        terms: [bubbles | cavities, vapour pressure | vapor pressure | saturation pressure]
  - heading: Effects
    take: 2
    each: 0.5
    of:
      - {text: Pitting of the blades, terms: [pitting | erosion | pits]}
      - {text: Noise and vibration, terms: [noise | vibration]}
      - {text: Loss of head and efficiency, terms: [efficiency | loss of head | performance]}
solution: >
  Cavitation is the formation of vapour bubbles where the local pressure falls to the vapour pressure of the
  liquid, and their violent collapse on reaching a higher pressure. It causes pitting of the blades, noise and
  vibration, and a fall in efficiency.
