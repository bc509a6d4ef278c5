title: Assertions and reasons on projects and quality
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Shortening a non-critical activity does not shorten a project.
    reason: The project's duration is that of its longest path.
    answer: explains
    why: 'The project lasts as long as its longest path. A non-critical activity is not on that path, so shortening it leaves the duration unchanged.'
  - assertion: A network can have only one critical path.
    reason: A delay to a critical activity delays the project.
    answer: assertion-false
    why: 'Two or more paths may have the same maximum length, and all are then critical. A critical activity has no float, so any delay to it does delay the project.'
  - assertion: A process in statistical control can still make defectives.
    reason: Control limits are calculated from the specification limits.
    answer: reason-false
    why: 'Control limits are calculated from the variation of the process, not from the specification. A stable process still makes defectives if its spread exceeds the tolerance.'
  - assertion: Sampling is used when a test destroys the item.
    reason: A $p$ chart plots the fraction defective.
    answer: both-true
    why: 'Sampling is used because a destructive test of every item would leave none to use. A $p$ chart does plot the fraction defective, but that is unrelated.'
  - assertion: Acceptance sampling ensures that no bad lot is accepted.
    reason: A random sample may hold a smaller fraction of defectives than its lot.
    answer: assertion-false
    why: 'A sample from a bad lot may by chance contain few defectives, and the lot is then accepted. This is the consumer''s risk, which no sampling plan removes.'
  - assertion: Free float never exceeds total float.
    reason: PERT uses three time estimates for an activity.
    answer: both-true
    why: 'Free float is total float minus the slack of the head event, which is never negative. PERT does use three estimates, but this relation does not depend on them.'
