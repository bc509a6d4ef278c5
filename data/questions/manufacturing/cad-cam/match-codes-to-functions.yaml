title: Match CNC codes with their functions
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: g-codes
text: Match each word of a part program for a CNC milling machine with its usual function.
pairs:
  headings: [Code, Function]
  of:
    - [G00, Rapid positioning, 'G00 moves the tool at the maximum traverse rate, without cutting.']
    - [G01, Straight cut at the programmed feed, 'G01 is linear interpolation, at the feed set by the F word.']
    - [G02, Clockwise circular interpolation, 'G02 moves the tool clockwise along an arc defined by I, J and K or by R.']
    - [G03, Anticlockwise circular interpolation, 'G03 moves the tool anticlockwise along an arc defined by I, J and K or by R.']
    - [G04, Dwell, 'G04 halts the feed for a stated time, as at the bottom of a hole.']
    - [G41, Cutter radius compensation to the left, 'G41 offsets the cutter by its radius to the left of the path, looking along the feed.']
    - [G90, Absolute coordinates, Under G90 every coordinate is measured from the program zero.]
    - [G91, Incremental coordinates, Under G91 every coordinate is measured from the previous position of the tool.]
    - [M03, Spindle on clockwise, M words switch auxiliary functions; M03 starts the spindle clockwise.]
    - [M06, Tool change, M06 makes the tool changer load the tool named by the T word.]
    - [M08, Coolant on, 'M08 starts the flood coolant, which runs until M09 stops it.']
