title: Properties needed in a moulding sand
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 4
text: >
  Name four properties that a moulding sand should have, and state why each is needed.
points:
  - take: 4
    of:
      - {text: Permeability lets gases escape., terms: [permeability | porosity, gas | gases | steam]}
      - {text: Refractoriness resists fusion by the hot metal., terms: [refractoriness | refractory, fuse | fusing | heat | temperature]}
      - {text: Strength keeps the shape of the cavity., terms: [strength | cohesiveness, shape | collapse]}
      - {text: Collapsibility lets the casting contract., terms: [collapsibility, contract | shrink | shrinkage]}
      - {text: Flowability lets the sand pack round the pattern., terms: [flowability | plasticity, pattern]}
solution: |
  Any four of the following:

  - **Permeability** lets steam and gases escape through the mould, which prevents blowholes.
  - **Refractoriness** lets the sand withstand the heat of the molten metal without fusing to the casting.
  - **Strength** (cohesiveness) keeps the shape of the cavity during handling and pouring.
  - **Collapsibility** lets the casting contract freely, which prevents hot tears.
  - **Flowability** lets the sand pack closely round the pattern when it is rammed.
