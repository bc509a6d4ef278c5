title: Purpose of a fibre core
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Give two reasons for building a wire rope round a fibre core.
points:
  - of:
      - text: The core is an elastic support for the strands, and keeps the rope flexible.
        terms: [flexible | flexibility | support | cushion]
      - text: It stores lubricant and feeds it to the wires in service.
        terms: [lubricant | oil | grease | lubrication]
solution: |
  The core is an elastic support for the strands, and keeps the rope flexible.

  It stores lubricant and feeds it to the wires in service.
