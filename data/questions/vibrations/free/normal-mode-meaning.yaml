title: Meaning of a normal mode
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  What is a normal mode of vibration? How many does a system have?
points:
  - of:
      - text: It is a free motion in which all parts move harmonically at the same frequency.
        terms: [same | single | one, frequency]
      - text: The ratios of their amplitudes are fixed, and form the mode shape.
        terms: [ratio | ratios | shape]
      - text: There are as many as the system has degrees of freedom.
        terms: [degrees of freedom | degree of freedom]
solution: |
  A normal mode is a free vibration in which all parts move harmonically at the same frequency, passing through
  their rest positions together. The ratios of their amplitudes stay fixed, and form the mode shape.

  A system has as many modes as degrees of freedom. Two equal pendulums joined by a spring have two: they swing
  together, or against each other at a higher frequency. Any other free motion is a superposition of these.
