title: Match the records of method study with what they show
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
text: |
  Match each symbol or record of method study with what it shows.
pairs:
  headings: [Symbol or record, Shows]
  of:
    - [Circle on a process chart, An operation]
    - [Square on a process chart, An inspection]
    - [Triangle on a process chart, Storage]
    - [Therblig, 'One basic element of motion, such as grasp']
    - [String diagram, 'The distance travelled, on a scale plan']
    - [SIMO chart, Micromotions of both hands against a time scale]
solution: |
  Method study records a job in standard symbols and charts so that it can be examined. The record is chosen for
  the detail needed, from a whole process down to single motions.
