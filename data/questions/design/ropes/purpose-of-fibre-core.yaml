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
  **Support.** Under tension the helical strands squeeze inwards. The core is a soft cushion that holds them in
  place, yet lets them shift as the rope bends, so the rope stays flexible.

  **Lubrication.** The wires rub on each other at every sheave, where oil from outside hardly reaches. The core is
  soaked in lubricant and gives it up when squeezed, which reduces internal wear and rust.
