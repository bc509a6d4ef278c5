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
solution: >
  G words set the motion and how it is read: G00 rapid, G01 linear, G02 clockwise and G03 anticlockwise arcs, G04 dwell, G41
  left compensation, G90 absolute and G91 incremental. M words switch the machine's auxiliaries: M03 starts the spindle
  clockwise, M06 changes the tool, and M08 turns the coolant on.
