title: Facts on measuring instruments and fits
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  What does the ratchet of a micrometer ensure?:
    A uniform measuring force: The ratchet slips at a set torque, so the spindle presses equally on every part and the reading does not depend on the user's feel.
    A locked spindle: The lock nut does that.
    A correct zero: The sleeve is adjusted for that.
    A finer pitch: The screw fixes the pitch.
  Slip gauges are joined into a stack by:
    Wringing: Wringing slides two clean, lapped faces together. They are so flat that molecular attraction and a trace of oil hold them.
    Magnetising: Magnetism attracts dirt.
    Gluing: A film of adhesive would add an unknown thickness.
    Riveting: Rivets would damage the lapped faces.
  What is the standard reference temperature for measuring length?:
    20 °C: Parts and gauges expand with temperature, so by international agreement a stated size means the size at 20 °C.
    0 °C: That is the ice point.
    15 °C: That is used for the standard atmosphere.
    25 °C: That is used in chemistry.
  Which gauge checks the diameter of a hole?:
    Plug gauge: 'A plug gauge enters the hole: its GO end must pass and its NO-GO end must not, which shows that the size is within limits.'
    Ring gauge: It checks a shaft.
    Snap gauge: It checks a shaft.
    Feeler gauge: It checks a narrow gap.
  Which of these is an interference fit?:
    H7/s6: An H hole starts at the basic size, and an s shaft lies above the H7 zone, so the shaft must be pressed in.
    H7/g6: That is a close clearance fit.
    H8/f7: That is a running fit.
    H7/k6: That is a transition fit.
  The difference between the upper and lower limits of a size is its:
    Tolerance: 'No part can be made to an exact size. Tolerance is the variation allowed: the upper limit minus the lower limit.'
    Allowance: Allowance is the intended difference between mating parts at their maximum material limits.
    Deviation: That is measured from the basic size.
    Clearance: Clearance is the difference between the sizes of a hole and its shaft.
  The closeness of repeated readings to one another is called:
    Precision: Precision means small scatter among repeated readings. It differs from accuracy, which is closeness to the true value.
    Accuracy: That is closeness to the true value.
    Sensitivity: That is output per unit input.
    Range: That is the span of the scale.
  The size of a sine bar is specified by the:
    Distance between its roller centres: The centre distance $L$ is the hypotenuse in $\sin\theta = h/L$, so it fixes the slip-gauge height needed for any angle.
    Overall length of its body: That dimension does not affect the angle that is set.
    Diameter of its rollers: 'The two rollers are equal, so their diameter cancels from the setting.'
    Width of its top face: That dimension does not affect the angle that is set.
  Which comparator magnifies by a twisted metal strip?:
    Johansson Mikrokator: The plunger stretches a strip twisted in opposite hands from its middle. The strip untwists and swings a pointer through a large angle.
    Solex gauge: It uses air pressure.
    Dial indicator: It uses a rack and gears.
    Zeiss optimeter: It uses a tilting mirror.
  The direction of the main pattern of marks on a surface is its:
    Lay: Lay is the direction in which the tool marks run. It depends on the process, such as circular marks from facing.
    Waviness: That is a long-wave error.
    Cut-off: That is a sampling length.
    Flaw: That is an isolated defect.
