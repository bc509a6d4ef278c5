title: Assertions and reasons on measurement and precise machining
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The hole-basis system of fits is usually preferred.
    reason: Holes are commonly finished with tools of fixed size, while shafts are easily made to any size.
    answer: explains
    why: 'Keeping the hole constant lets one reamer and one plug gauge serve many fits, while the shaft is easily machined to suit each.'
  - assertion: A sine bar is avoided for angles much above 45°.
    reason: The angular error caused by a given error in the stack grows with the angle.
    answer: explains
    why: 'From $h = L\sin\theta$, $\delta\theta = \delta h/(L\cos\theta)$, which increases rapidly above 45°.'
  - assertion: A micrometer obeys Abbe's principle of alignment.
    reason: The screw of a metric micrometer commonly has a pitch of 0.5 mm.
    answer: both-true
    why: 'A micrometer obeys Abbe''s principle because its scale is in line with the length measured. Its pitch is commonly 0.5 mm, but that is not the cause.'
  - assertion: Two surfaces with the same average roughness may wear differently.
    reason: The average roughness fixes the shape of a profile.
    answer: reason-false
    why: 'The average roughness gives only the mean deviation of the profile. Sharp peaks and flat plateaus can have the same average, yet wear differently.'
  - assertion: A limit gauge shows the actual size of a part.
    reason: Limit gauges allow quick inspection in mass production.
    answer: assertion-false
    why: A limit gauge shows only whether the size is within limits. It is quick because no reading is taken.
  - assertion: Hardened die steel can be machined by electric discharge.
    reason: In electric discharge machining the tool must be harder than the work.
    answer: reason-false
    why: 'The sparks melt and vaporise the work without contact, so hardness does not matter, and a soft copper or graphite tool is used.'
  - assertion: Electrochemical machining leaves a thick recast layer.
    reason: Electrochemical machining removes metal by anodic dissolution.
    answer: assertion-false
    why: 'The metal dissolves atom by atom at the anode. Nothing melts, so there is no recast layer.'
