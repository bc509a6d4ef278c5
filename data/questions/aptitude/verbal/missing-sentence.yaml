title: The sentence that fills a gap in a paragraph
exams: [gate]
difficulty: medium
level: multi-step
text: Select the sentence that best fills the gap.
pools:
  - prompt: |
      Steel rails grow longer on a hot day. ______ These gaps, however, made the ride noisy and wore out
      the wheels.
    right: [Early builders therefore left small spaces between them.]
    wrong:
      - text: Modern builders therefore weld them into one unbroken length.
        why: It leaves "these gaps" with nothing to refer to.
      - text: They also grow shorter on a cold night.
        why: It mentions no gaps.
      - text: Nevertheless, early builders left spaces between them.
        why: The spaces are a result of the expansion, not a contrast to it.
    solution: It follows from the expansion and supplies what "these gaps" refers to.
  - prompt: |
      The team first suspected the pump. ______ Only then did they think of the filter, which proved to be
      choked.
    right: [They took it apart but found nothing wrong.]
    wrong:
      - text: They replaced it, and the trouble was cured for good.
        why: They would then have had no reason to look further.
      - text: They had examined the filter before anything else.
        why: The filter was thought of only later.
      - text: Pumps are made in many different sizes.
        why: It gives no event for "only then".
    solution: It ends the first suspicion and gives the moment to which "only then" points.
  - prompt: Solar panels have two drawbacks. ______ The other is that they take up a great deal of land.
    right: [One is that they produce nothing at night.]
    wrong:
      - text: One is that they need very little maintenance.
        why: That is an advantage.
      - text: Both of these have now been overcome.
        why: Neither has yet been named.
      - text: They are costly, fragile and heavy.
        why: That would make more than two drawbacks.
    solution: '"The other" needs a first drawback before it.'
  - prompt: |
      Many people believe that a heavy stone falls much faster than a light one. ______ Dropped together
      from a roof, the two land at almost the same instant.
    right: [A simple trial shows that they are mistaken.]
    wrong:
      - text: A simple trial shows that they are quite right.
        why: The evidence that follows contradicts the belief.
      - text: For this reason, the heavy stone lands well ahead.
        why: It contradicts the next sentence.
      - text: Such stones are also used in building.
        why: It breaks the line of argument.
    solution: It turns from the belief to the evidence against it.
