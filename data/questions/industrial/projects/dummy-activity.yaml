title: The dummy activity in a network
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: What is a dummy activity in an activity-on-arrow network, and how is it drawn? Give two reasons for using one.
points:
  - heading: Meaning
    each: 0.5
    of:
      - {text: It takes no time and uses no resources., terms: [no | zero | not | neither | without, time | duration]}
      - {text: It is drawn as a dashed arrow., terms: [dashed | dotted | broken]}
  - heading: Reasons
    take: 2
    each: 0.5
    of:
      - {text: It shows a precedence that the real activities alone cannot show., terms: [precedence | dependency | dependence | depends | logic | logical | sequence]}
      - {text: It keeps two parallel activities from having the same start and end events., terms: [same | unique | identical | distinct, events | nodes | numbers]}
      - {text: 'It ties in a dangling activity, so that the network has one start and one end.', terms: [dangling | dangle | loose end | single start | single end]}
solution: |
  A **dummy activity** is an imaginary one that takes no time and uses no resources. It is drawn as a dashed arrow. It is used (any two)

  - to show a precedence that the real activities alone cannot, as when C must follow both A and B, but D only B;
  - to keep two parallel activities from having the same start and end events, so that each has its own pair of numbers;
  - to tie in a dangling activity, so that the network has one start and one end.
