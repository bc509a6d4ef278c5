title: Assertions and reasons on projects and quality
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Shortening a non-critical activity does not shorten a project.
    reason: The project's duration is that of its longest path.
    answer: explains
    why: The activity is not on that path.
  - assertion: A network can have only one critical path.
    reason: A delay to a critical activity delays the project.
    answer: assertion-false
    why: Several paths may tie for the longest.
  - assertion: A process in statistical control can still make defectives.
    reason: Control limits are calculated from the specification limits.
    answer: reason-false
    why: They come from the process itself, whose spread may exceed the tolerance.
  - assertion: Sampling is used when a test destroys the item.
    reason: A $p$ chart plots the fraction defective.
    answer: both-true
    why: Sampling is used because testing every item would leave none.
  - assertion: Acceptance sampling ensures that no bad lot is accepted.
    reason: A random sample may hold a smaller share of defectives than its lot.
    answer: assertion-false
    why: Such a sample is just what gives rise to the consumer's risk.
  - assertion: Free float never exceeds total float.
    reason: PERT uses three time estimates for an activity.
    answer: both-true
    why: The floats differ by the slack of the head event, whatever the estimates.
