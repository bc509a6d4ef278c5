title: What the designation of a wire rope means
exams: [gate, ese, ssc]
difficulty: easy
level: recall
givens:
  rope:
    rows:
      - {strands: 6, wires: 7}
      - {strands: 6, wires: 19}
      - {strands: 6, wires: 37}
      - {strands: 8, wires: 19}
text: A steel wire rope is specified as ${{ strands }} \times {{ wires }}$.
pools:
  - prompt: This means that the rope has
    right: ['{{ strands }} strands, each of {{ wires }} wires']
    wrong:
      - {text: '{{ wires }} strands, each of {{ strands }} wires', why: 'The number of strands comes first, and the wires in a strand second.'}
      - {text: '{{ strands }} strands and {{ wires }} wires in all', why: 'The second number counts the wires in one strand, not in the rope.'}
      - {text: 'a diameter of {{ strands }} mm and {{ wires }} wires', why: The diameter is stated separately; both numbers are counts.}
      - {text: '{{ strands }} strands, each {{ wires }} mm in diameter', why: 'The second number is a count of wires, not a size.'}
      - {text: 'a diameter of {{ wires }} mm and {{ strands }} strands', why: 'The second number is a count of wires, not the size of the rope.'}
  - prompt: The number {{ wires }} stands for the
    right: [number of wires in each strand]
    wrong:
      - {text: number of strands in the rope, why: That is the first number.}
      - {text: number of wires in the whole rope, why: That is the product of the two numbers.}
      - {text: diameter of the rope in millimetres, why: The diameter is stated separately.}
      - {text: breaking load in kilonewtons, why: The strength depends on the diameter and the grade of wire.}
      - {text: number of twists in each metre, why: The lay is no part of these two numbers.}
  - prompt: The number {{ strands }} stands for the
    right: [number of strands laid round the core]
    wrong:
      - {text: number of wires in each strand, why: That is the second number.}
      - {text: diameter of the rope in millimetres, why: The diameter is stated separately.}
      - {text: number of layers of wire in each strand, why: 'The first number counts strands, not layers.'}
      - {text: factor of safety to be used with the rope, why: That depends on the duty and is chosen by the designer.}
      - {text: diameter of the core in millimetres, why: 'Both numbers are counts, not sizes.'}
solution: >
  Wires are twisted into strands, and the strands are laid round a core. The designation gives the number of strands and then
  the number of wires in each: here {{ strands }} strands of {{ wires }} wires. The rope's diameter is stated separately.
