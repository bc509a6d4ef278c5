title: Assertions and reasons on measurement and precise machining
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The hole-basis system of fits is usually preferred.
    reason: Holes are commonly finished with tools of fixed size, while shafts are easily made to any size.
    answer: explains
    why: One reamer and one plug gauge then serve many fits.
  - assertion: A sine bar is avoided for angles much above 45°.
    reason: The angular error caused by a given error in the stack grows with the angle.
    answer: explains
    why: The error varies as the secant of the angle.
  - assertion: A micrometer obeys Abbe's principle of alignment.
    reason: The screw of a metric micrometer commonly has a pitch of 0.5 mm.
    answer: both-true
    why: It obeys because its scale is in line with the length measured.
  - assertion: Two surfaces with the same average roughness may wear differently.
    reason: The average roughness fixes the shape of a profile.
    answer: reason-false
    why: Very different profiles can share one average.
  - assertion: A limit gauge shows the actual size of a part.
    reason: Limit gauges allow quick inspection in mass production.
    answer: assertion-false
    why: A limit gauge shows only whether the size is within limits.
  - assertion: Hardened die steel can be machined by electric discharge.
    reason: In electric discharge machining the tool must be harder than the work.
    answer: reason-false
    why: Removal is thermal, so soft copper or graphite serves.
  - assertion: Electrochemical machining leaves a thick recast layer.
    reason: Electrochemical machining removes metal by anodic dissolution.
    answer: assertion-false
    why: Nothing melts, so nothing is recast.
