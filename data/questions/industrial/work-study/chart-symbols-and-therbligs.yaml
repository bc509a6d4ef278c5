title: Match the records of method study with what they show
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
text: |
  Match each symbol or record of method study with what it shows.
pairs:
  headings: [Symbol or record, Shows]
  of:
    - [Circle on a process chart, An operation, The circle marks a step in which the material is changed or assembled.]
    - [Square on a process chart, An inspection, The square marks a check of quality or quantity.]
    - [Triangle on a process chart, Storage, The triangle marks material kept in a store until it is issued.]
    - [Therblig, 'One basic element of motion, such as grasp', 'Gilbreth divided manual work into basic elements, called therbligs.']
    - [String diagram, 'The distance travelled, on a scale plan', 'A thread is laid along the route on a scale plan, and its length gives the distance.']
    - [SIMO chart, Micromotions of both hands against a time scale, The simultaneous motion cycle chart records the therbligs of each hand on a common time scale.]
