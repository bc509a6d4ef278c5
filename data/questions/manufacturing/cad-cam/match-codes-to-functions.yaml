title: Match CNC codes with their functions
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: g-codes
text: Match each word of a part program for a CNC milling machine with its usual function.
pairs:
  headings: [Code, Function]
  of:
    - [G00, Rapid positioning]
    - [G01, Straight cut at the programmed feed]
    - [G02, Clockwise circular interpolation]
    - [G03, Anticlockwise circular interpolation]
    - [G04, Dwell]
    - [G41, Cutter radius compensation to the left]
    - [G90, Absolute coordinates]
    - [G91, Incremental coordinates]
    - [M03, Spindle on clockwise]
    - [M06, Tool change]
    - [M08, Coolant on]
solution: |
  In a part program, G (preparatory) words set the motion of the tool and how coordinates are read. M
  (miscellaneous) words switch the machine's auxiliary functions.
