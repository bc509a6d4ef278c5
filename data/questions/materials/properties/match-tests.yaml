title: Match mechanical tests with their methods
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each mechanical test with its method.
pairs:
  headings: [Test, Method]
  of:
    - [Brinell, 'A ball is pressed in, and the diameter of the mark is measured']
    - [Vickers, 'A square diamond pyramid is pressed in, and the diagonals are measured']
    - [Rockwell C, 'A diamond cone is pressed in, and the depth is measured']
    - [Charpy, 'A pendulum breaks a notched bar that is supported at both ends']
    - [Izod, 'A pendulum breaks a notched bar that is clamped as a cantilever']
    - [Shore scleroscope, 'A small hammer is dropped, and its rebound is measured']
    - [Erichsen, 'A rounded punch stretches a clamped sheet until it cracks']
solution: |
  A mechanical test is identified by how the load is applied, how the specimen is held, and what is measured
  afterwards.
