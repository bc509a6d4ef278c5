title: Functions of a cutting fluid
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 3
text: >
  State three functions of a cutting fluid.
points:
  - take: 3
    of:
      - {text: It cools the tool and the work., terms: [cool | cools | cooling | heat]}
      - {text: It lubricates the contact between chip and tool., terms: [lubricate | lubricates | lubrication | friction]}
      - {text: It washes away the chips., terms: [flush | flushes | wash | washes | chips]}
      - {text: It protects the new surface from rust., terms: [rust | corrosion]}
solution: |
  A cutting fluid cools the tool and the work, which lengthens tool life and holds the size. It lubricates the rake face, which lowers the force and improves the finish. It flushes chips from the cut, and protects the work and machine from rust.
