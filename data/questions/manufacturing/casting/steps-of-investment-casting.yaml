title: Steps of investment casting
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 5
text: >
  Describe the steps of investment casting, and give one typical product.
points:
  - of:
      - {text: A wax pattern is made in a die., terms: [wax]}
      - {text: It is coated with ceramic slurry to build a shell., terms: [slurry | ceramic | refractory]}
      - {text: The pattern is melted out and the shell is fired., terms: [melted out | melt out | dewax | dewaxed | drained]}
      - {text: 'Metal is poured, and the shell is broken away.', terms: [pour | poured, broken | break | knocked]}
      - {text: A typical product is a turbine blade., terms: [blade | blades | jewellery | dental | implant]}
solution: |
  Wax patterns are injected in a die and joined to a wax sprue. The cluster is dipped in ceramic slurry and dusted with sand until a shell builds up. The wax is melted out and the shell is fired. Metal is poured into the hot shell, which is broken away after freezing. Gas turbine blades are made in this way.
