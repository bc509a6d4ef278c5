title: Effect of temperature on viscosity
exams: [rpsc, diploma, ese]
difficulty: easy
level: recall
family: viscosity-law
text: |
  How does heating change the viscosity of a liquid and of a gas? Give the reason in each case.
points:
  - each: 2
    of:
      - text: A liquid's viscosity falls, because cohesion weakens.
        terms: [falls | decreases | reduces | drops | lower, cohesion | cohesive | intermolecular | attraction]
      - text: A gas's viscosity rises, because molecules exchange more momentum.
        terms: [rises | increases | higher, momentum | collisions]
solution: |
  In a **liquid**, viscosity comes from cohesion between the molecules. Heating weakens it, so the viscosity falls.

  In a **gas**, it comes from the exchange of momentum by molecules that move between layers. Heating speeds them up, so
  the viscosity rises.
