title: Facts on measuring instruments and fits
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  What does the ratchet of a micrometer ensure?:
    A uniform measuring force: It slips at a set torque.
    A locked spindle: The lock nut does that.
    A correct zero: The sleeve is adjusted for that.
    A finer pitch: The screw fixes the pitch.
  Slip gauges are joined into a stack by:
    Wringing: Their lapped faces cling when slid together.
    Magnetising: Magnetism attracts dirt.
    Gluing: A film would add error.
    Riveting: It would ruin them.
  What is the standard reference temperature for measuring length?:
    20 °C: Sizes are specified at this temperature.
    0 °C: That is the ice point.
    15 °C: That is used for the standard atmosphere.
    25 °C: That is used in chemistry.
  Which gauge checks the diameter of a hole?:
    Plug gauge: It enters the hole.
    Ring gauge: It checks a shaft.
    Snap gauge: It checks a shaft.
    Feeler gauge: It checks a narrow gap.
  Which of these is an interference fit?:
    H7/s6: The shaft is always the larger.
    H7/g6: That is a close clearance fit.
    H8/f7: That is a running fit.
    H7/k6: That is a transition fit.
  The difference between the upper and lower limits of a size is its:
    Tolerance: It is the permitted variation.
    Allowance: That is between mating parts.
    Deviation: That is measured from the basic size.
    Clearance: That is between a hole and a shaft.
  The closeness of repeated readings to one another is called:
    Precision: It describes scatter.
    Accuracy: That is closeness to the true value.
    Sensitivity: That is output per unit input.
    Range: That is the span of the scale.
  The size of a sine bar is specified by the:
    Distance between its roller centres: That is the hypotenuse.
    Overall length of its body: That does not enter the formula.
    Diameter of its rollers: That cancels.
    Width of its top face: That does not enter the formula.
  Which comparator magnifies by a twisted metal strip?:
    Johansson Mikrokator: Stretching the strip turns its pointer.
    Solex gauge: It uses air pressure.
    Dial indicator: It uses a rack and gears.
    Zeiss optimeter: It uses a tilting mirror.
  The direction of the main pattern of marks on a surface is its:
    Lay: The machining method sets it.
    Waviness: That is a long-wave error.
    Cut-off: That is a sampling length.
    Flaw: That is an isolated defect.
