title: The Kelvin–Planck and Clausius statements
exams: [rpsc, ese]
difficulty: medium
level: multi-step
family: second-law-statements
text: >
  Give the Kelvin–Planck and Clausius statements of the second law. With a sketch, show that a machine
  which violates the first of them leads to a violation of the second.
points:
  - heading: Statements
    of:
      - text: 'Kelvin–Planck: no cyclic machine can deliver net work while exchanging heat with a single reservoir.'
        terms: [single | one, reservoir | source, work]
      - text: 'Clausius: no cyclic machine can have the sole effect of moving heat from a colder to a hotter body.'
        terms: [colder | cold | lower, hotter | hot | higher]
  - heading: Proof
    of:
      - text: An engine that turns all its heat into work drives an ordinary refrigerator.
        terms: [engine, drives | drive | runs | coupled, refrigerator | heat pump]
      - text: Together they move heat from the cold to the hot reservoir with no outside work.
        terms: [together | combined | combination, no work | no outside work | no external work | without]
  - heading: Sketch
    sketch: true
    of: ['The engine and the refrigerator between two reservoirs, with the flows of heat and work.']
solution: |
  **Kelvin–Planck.** No machine working in a cycle can deliver net work while exchanging heat with a
  single reservoir.

  **Clausius.** No machine working in a cycle can have the sole effect of moving heat from a colder
  body to a hotter one.

  Suppose that an engine E violates the first statement: it takes $Q_1$ from the hot reservoir and
  gives $W = Q_1$. It drives an ordinary refrigerator R, which takes $Q_2$ from the cold reservoir and
  delivers $Q_1 + Q_2$ to the hot one. The hot reservoir gains a net $Q_2$. Together, E and R move $Q_2$
  from cold to hot with no outside work, which violates the Clausius statement.
solution_figure: thermo.second_law.kelvin_planck_violation
