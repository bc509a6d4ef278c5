title: Hardenability and its test
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Define the hardenability of a steel, and name the standard test that measures it.
points:
  - of:
      - text: It is the ability to harden in depth, by forming martensite, when quenched.
        terms: [depth | deep | through, martensite | quench | quenched | quenching]
      - text: It is measured by the Jominy end-quench test.
        terms: [jominy | end-quench | end quench]
solution: >
  Hardenability is the ability of a steel to harden in depth, by forming martensite, when it is
  quenched. It is not the maximum hardness, which depends chiefly on the carbon content. In the
  Jominy end-quench test, one end of an austenitised bar is cooled by a jet of water, and hardness is
  plotted against distance from that end. The slower it falls, the greater the hardenability.
