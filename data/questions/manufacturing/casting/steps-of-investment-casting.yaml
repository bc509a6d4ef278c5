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
  1. **Pattern making.** Wax is injected into a metal die. Several patterns are joined to a wax sprue to form a cluster.
  2. **Investing.** The cluster is dipped in ceramic slurry, dusted with refractory sand and dried. This is repeated until a shell builds up.
  3. **Dewaxing.** The wax is melted out, leaving a cavity with no parting line. The shell is fired to strengthen it.
  4. **Pouring.** Molten metal is poured into the preheated shell.
  5. **Knock-out.** After solidification the shell is broken away, and the castings are cut from the sprue.

  A typical product is a gas turbine blade.
