title: Forms, mechanisms and growth of tool wear
exams: [ese, rpsc]
difficulty: medium
level: recall
text: >
  With a sketch, describe the two main forms of wear on a turning tool. Explain three mechanisms by which a tool wears. Draw the
  curve of flank wear against cutting time, describe its stages, and explain how it is used to define tool life.
points:
  - heading: Forms of wear
    of:
      - {text: 'Crater wear is a hollow on the rake face, made by the sliding chip.', terms: [crater, rake | face]}
      - {text: 'Flank wear is a land below the edge, made by rubbing on the machined surface.', terms: [flank, rubbing | rubs | land | friction]}
  - heading: Mechanisms
    take: 3
    of:
      - {text: 'Abrasion: hard particles in the work scratch the tool.', terms: [abrasion | abrasive, hard | particles | inclusions]}
      - {text: 'Adhesion: junctions weld and break, and tear fragments from the tool.', terms: [adhesion | adhesive | attrition, weld | welds | welding | junctions]}
      - {text: 'Diffusion: at high temperature, atoms pass from the tool into the chip.', terms: [diffusion, atoms | temperature]}
      - {text: 'Oxidation: the hot tool reacts with air, and the weak oxide is rubbed off.', terms: [oxidation | chemical, air | oxygen | oxide]}
      - {text: 'Fatigue: repeated thermal or mechanical loads crack and chip the edge.', terms: [fatigue, crack | cracks | chipping]}
  - heading: Growth of wear
    of:
      - {text: 'Rapid initial wear, then steady wear, then accelerating wear to failure.', terms: [initial | break-in | primary, steady | uniform | constant]}
      - {text: Tool life is the cutting time in which the wear land reaches a set width., terms: [life, limit | criterion | reach | land width | VB | 0.3]}
  - heading: Sketches
    sketch: true
    of:
      - The tool in section, with the crater and the flank wear land marked.
      - Flank wear against time, with its three stages.
solution: |
  **Forms.** The chip slides over the rake face and hollows out a *crater* a little behind the edge, where the tool is
  hottest; this weakens the edge. The flank rubs on the newly cut surface and develops a *wear land*, which raises the
  forces and spoils the size and finish of the work.

  **Mechanisms.**

  - *Abrasion.* Hard particles in the work scratch material from the tool.
  - *Adhesion.* Tool and chip weld at their high spots, and the breaking junctions carry fragments of the tool away.
  - *Diffusion.* At high temperature atoms of the tool pass into the chip. This is the chief cause of cratering at high speed.

  Oxidation and fatigue also contribute.

  **Growth.** The initial wear of the fresh edge is rapid (I). The land then widens at a nearly steady rate (II), until rising
  temperature makes the wear accelerate to failure (III). Tool life is the cutting time in which the land reaches an
  agreed width, commonly 0.3 mm, chosen to come before stage III.
solution_figure: manufacturing.machining.tool_wear
