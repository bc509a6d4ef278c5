title: Limits, fits and limit gauges
exams: [gate, ese]
difficulty: medium
level: recall
statements:
  about: limits, fits and limit gauges
  right:
    - {text: A GO plug gauge checks the lower limit of size of a hole., why: 'A GO gauge checks the maximum material limit, which for a hole is its lower limit.', tag: go}
    - {text: A NO-GO snap gauge checks the lower limit of size of a shaft., why: 'A NO-GO gauge checks the least material limit, which for a shaft is its lower limit.', tag: nogo}
    - {text: 'By Taylor''s principle, a GO gauge should have the full form of the mating part.', why: 'The GO gauge ensures assembly, so it must check size and form together.', tag: form}
    - {text: The wear allowance makes a new GO plug gauge slightly larger., why: 'A plug becomes smaller as it wears, so it is made larger to remain within the work tolerance for longer.', tag: wear}
    - {text: The lower deviation of an H hole is zero., why: 'H is the basic hole, whose lower limit of size equals the basic size.', tag: basis}
    - {text: 'At a given basic size, grade IT8 has a wider tolerance than IT6.', why: The tolerance grows with the number of the grade., tag: grade}
    - {text: 'In a transition fit, the tolerance zones of the hole and the shaft overlap.', why: A pair may then have either clearance or interference., tag: transition}
    - {text: H7/g6 is a clearance fit., why: 'A g shaft lies wholly below the zero line, and an H hole above it.', tag: named}
  wrong:
    - {text: A GO plug gauge checks the upper limit of size of a hole., why: 'It must enter every good hole, so it is made to the lower limit.', tag: go}
    - {text: A NO-GO gauge checks the maximum material limit of a part., why: The GO gauge checks the maximum material limit; the NO-GO gauge checks the least material limit., tag: [nogo, go]}
    - {text: 'By Taylor''s principle, a NO-GO gauge should check all the dimensions at once.', why: 'It should check one dimension at a time, or one good dimension could hide a bad one.', tag: form}
    - {text: The wear allowance is usually put on the NO-GO gauge rather than the GO gauge., why: 'It goes on the GO gauge, which rubs on every good part.', tag: wear}
    - {text: The lower deviation of an h shaft is zero., why: 'For an h shaft the upper deviation is zero, and the lower deviation is negative.', tag: basis}
    - {text: 'In 40 H7, the number 7 fixes the position of the zone about the zero line.', why: The letter fixes the position; the number fixes the width., tag: grade}
    - {text: 'In a transition fit, the smallest shaft is larger than the largest hole.', why: That describes an interference fit., tag: transition}
    - {text: H7/s6 is a clearance fit., why: 'An s shaft lies well above the zero line, and gives interference.', tag: named}
