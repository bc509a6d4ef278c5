title: What makes a governor sensitive
exams: [gate, ese, ssc, diploma]
difficulty: easy
level: recall
text: Two stable centrifugal governors, X and Y, have the same mean speed and the same total sleeve travel. X is the more sensitive.
statements:
  about: the two governors
  right:
    - text: For the same small change of speed, the sleeve of X moves further on average.
      why: A large movement for a small relative change of speed is what sensitiveness means.
      tag: travel
    - text: X covers its whole sleeve travel within a narrower range of speed.
      why: The same travel needs less change of speed in the more sensitive governor.
      tag: [range, travel]
    - text: X is the nearer of the two to being isochronous.
      why: An isochronous governor is the limit in which the range of speed is zero.
      tag: isochronous
    - text: Other things being equal, X is the more likely to hunt.
      why: A very sensitive governor overcorrects, and the speed swings about the mean.
      tag: hunting
    - text: The steady speed changes less between no load and full load with X.
      why: Its sleeve moves from one end of its travel to the other for a smaller change of speed.
      tag: [load, range]
    - text: The ratio of the highest to the lowest equilibrium speed is greater for Y.
      why: Y has the wider range about the same mean speed.
      tag: range
  wrong:
    - text: For the same small change of speed, the sleeve of Y moves further on average.
      why: The more sensitive governor, X, gives the larger sleeve movement for a given change of speed.
      tag: travel
    - text: X needs a wider range of speed to cover its whole sleeve travel.
      why: A more sensitive governor needs a narrower range.
      tag: [range, travel]
    - text: Y is the nearer of the two to being isochronous.
      why: Isochronism is the limit of high sensitiveness, not of low.
      tag: isochronous
    - text: Other things being equal, Y is the more likely to hunt.
      why: Hunting arises when a very sensitive governor overcorrects, so X is the more likely to hunt.
      tag: hunting
    - text: The steady speed changes more between no load and full load with X.
      why: X holds the speed within the narrower range.
      tag: [load, range]
    - text: The equilibrium speed of X falls as its balls move outwards.
      why: That would make it unstable; in a stable governor the speed rises with the radius.
      tag: stable
    - text: The two have the same range of speed, since their sleeve travels are equal.
      why: With equal travels, the difference in sensitiveness is a difference in the range of speed.
      tag: [range, travel]
solution: >
  A governor is sensitive if a small fractional change of speed moves its sleeve a long way. For the same
  travel and mean speed, the more sensitive governor has the smaller range $N_{\max} - N_{\min}$.
