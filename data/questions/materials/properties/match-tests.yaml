title: Match mechanical tests with their methods
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each mechanical test with its method.
pairs:
  headings: [Test, Method]
  of:
    - [Brinell, 'A ball is pressed in, and the diameter of the mark is measured', 'The Brinell number is the load over the curved area of the mark, found from its diameter.']
    - [Vickers, 'A square diamond pyramid is pressed in, and the diagonals are measured', 'The Vickers number is the load over the area of the mark, found from its diagonals.']
    - [Rockwell C, 'A diamond cone is pressed in, and the depth is measured', 'A Rockwell machine reads the hardness directly from the depth, and its C scale uses a 120° cone.']
    - [Charpy, 'A pendulum breaks a notched bar that is supported at both ends', This impact test strikes a simply supported bar behind its notch.]
    - [Izod, 'A pendulum breaks a notched bar that is clamped as a cantilever', 'This impact test strikes the free end of a vertical bar, on the notched side.']
    - [Shore scleroscope, 'A small hammer is dropped, and its rebound is measured', 'A harder surface absorbs less energy, so the hammer rebounds higher.']
    - [Erichsen, 'A rounded punch stretches a clamped sheet until it cracks', The depth of the cup at cracking measures the formability of the sheet.]
