title: Meaning of a point of contraflexure
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
family: contraflexure
marks: 2
text: >
  What is a point of contraflexure? Name a type of beam that can have one when all its loads act downwards.
points:
  - of:
      - text: It is a point at which the bending moment passes through zero and changes sign.
        terms:
          - moment | BM | B.M. | BMD | curvature | sagging
          - >-
            moment changes | BM changes | zero and changes | zero or changes | zero it changes | change of sign |
            curvature changes | reverses | hogging | positive to negative | negative to positive | crosses
      - text: An overhanging, fixed, propped or continuous beam.
        terms:
          - >-
            overhang | overhanging | fixed beam | fixed end beam | fixed at both | both ends fixed | fixed fixed |
            built in | encastre | propped | continuous
solution: |
  A **point of contraflexure** is a point at which the bending moment passes through zero and changes sign. The beam
  changes there from sagging to hogging.

  An **overhanging beam** can have one. So can a fixed beam, a propped cantilever and a continuous beam.
