title: The three oxy-acetylene flames
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
text: >
  Sketch the three kinds of oxy-acetylene flame. For each, state how the two gases are proportioned, and name a use.
points:
  - heading: The flames
    of:
      - text: 'Neutral: about equal volumes of oxygen and acetylene; for mild steel and cast iron.'
        terms: [neutral, 'equal | 1:1 | same', steel | iron | aluminium]
      - text: 'Carburising: an excess of acetylene; for hard-facing and high-carbon steel.'
        terms: [carburising | carburizing | reducing, acetylene, facing | carbon | monel | nickel]
      - text: 'Oxidising: an excess of oxygen; for brass and bronze.'
        terms: [oxidising | oxidizing, oxygen, brass | bronze | copper]
  - heading: Sketch
    sketch: true
    of:
      - The inner cone and outer envelope of the neutral flame, and the shorter, pointed cone of the oxidising flame.
      - The feather between the cone and the envelope of the carburising flame.
solution: |
  - **Neutral flame.** The torch supplies about equal volumes of oxygen and acetylene. A sharply outlined inner cone stands in a
    bluish envelope. It neither oxidises nor carburises the pool, and is used for mild steel and cast iron.
  - **Carburising (reducing) flame.** Acetylene is in excess, and a whitish feather appears between the cone and the
    envelope. It is the coolest of the three, and is used for hard-facing and for high-carbon steel.
  - **Oxidising flame.** Oxygen is in excess, and the cone is short and pointed. It is the hottest, and is used for brass and
    bronze; on brass, the oxide film that it forms checks the loss of zinc.
solution_figure: manufacturing.welding.three_flames
