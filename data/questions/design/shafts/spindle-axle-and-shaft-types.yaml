title: Spindle, axle, countershaft and line shaft
exams: [diploma]
difficulty: easy
level: recall
text: 'Explain each of these terms, with one example of its use: spindle, axle, countershaft, line shaft.'
points:
  - of:
      - text: A spindle is a short rotating shaft that carries a tool or the work, as in a lathe.
        terms: [spindle, short | lathe | drill | drilling]
      - text: An axle supports wheels or a drum and is loaded mainly in bending, as under a railway wagon.
        terms: [axle, bending | wheel | wheels]
      - text: A countershaft is an intermediate shaft between the driving and driven ones, as in a gearbox.
        terms: [countershaft | counter shaft, intermediate | secondary | gearbox | gear box]
      - text: A line shaft is a long shaft of coupled lengths that drives several machines by belts, as in a mill.
        terms: [line, machines | belts]
solution: |
  - A **spindle** is a short rotating shaft that carries a cutting tool or the work. Example: the spindle of a lathe or a drilling machine.
  - An **axle** supports wheels, pulleys or drums. It may turn or be fixed, and is loaded mainly in bending. Example: the axle of a railway wagon.
  - A **countershaft** is an intermediate shaft, which takes power from the driving shaft and passes it on, usually at another speed.
    Example: the layshaft of a gearbox.
  - A **line shaft** is a long shaft, made of coupled lengths, from which several machines are driven by belts. Example: the overhead shaft of a textile mill.
