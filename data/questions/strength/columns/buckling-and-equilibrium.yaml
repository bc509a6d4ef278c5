title: Buckling and the three states of equilibrium
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: >
  What is meant by the buckling of a column? With sketches, explain its stable, neutral and unstable
  equilibrium.
points:
  - heading: Meaning
    of:
      - text: Buckling is the sudden sideways bending of a slender member under axial compression.
        terms: [sideways | lateral | transverse, compression | compressive]
  - heading: The three states
    of:
      - text: 'Stable: below the critical load, a disturbed column becomes straight again.'
        terms: [stable, straight | returns | recovers | original]
      - text: 'Neutral: at the critical load, it stays in the slightly bent shape.'
        terms: [neutral, stays | remains | holds | keeps]
      - text: 'Unstable: above the critical load, the deflection grows until it collapses.'
        terms: [unstable, grows | increases | collapses | fails]
  - heading: Sketch
    sketch: true
    of: ['The column in each state, with its load marked against the critical load.']
solution: |
  A slender member under axial compression can fail by bending sideways, at a stress well below its
  crushing strength. This is buckling. The least load at which it can happen is the critical load
  $P_{cr}$. If the loaded column is given a small lateral displacement and released, there are three cases:

  - **Stable**, $P < P_{cr}$. Its bending stiffness overcomes the moment of the load, and it becomes
    straight again.
  - **Neutral**, $P = P_{cr}$. The two just balance, and it stays in the slightly bent shape.
  - **Unstable**, $P > P_{cr}$. The moment of the load exceeds the restoring moment, and the deflection grows until the
    column collapses.
solution_figure: strength.columns.three_states
