title: The sentence that fills a gap in a paragraph
exams: [gate]
difficulty: medium
level: direct
givens:
  item:
    rows:
      - question: Steel rails grow longer on a hot day. ______ These gaps, however, made the ride noisy
          and wore out the wheels.
        answer: Early builders therefore left small spaces between them.
        others:
          - Modern builders therefore weld them into one unbroken length.
          - They also grow shorter on a cold night.
          - Nevertheless, early builders left spaces between them.
        whys:
          - It leaves "these gaps" with nothing to refer to.
          - It mentions no gaps.
          - The spaces are a result of the expansion, not a contrast to it.
        reason: It follows from the expansion and supplies what "these gaps" refers to.
      - question: The team first suspected the pump. ______ Only then did they think of the filter, which
          proved to be choked.
        answer: They took it apart but found nothing wrong.
        others:
          - They replaced it, and the trouble was cured for good.
          - They had examined the filter before anything else.
          - Pumps are made in many different sizes.
        whys:
          - They would then have had no reason to look further.
          - The filter was thought of only later.
          - It gives no event for "only then".
        reason: It ends the first suspicion and gives the moment to which "only then" points.
      - question: Solar panels have two drawbacks. ______ The other is that they take up a great deal
          of land.
        answer: One is that they produce nothing at night.
        others:
          - One is that they need very little maintenance.
          - Both of these have now been overcome.
          - They are costly, fragile and heavy.
        whys:
          - That is an advantage.
          - Neither has yet been named.
          - That would make more than two drawbacks.
        reason: '"The other" needs a first drawback before it.'
      - question: Many people believe that a heavy stone falls much faster than a light one. ______ Dropped
          together from a roof, the two land at almost the same instant.
        answer: A simple trial shows that they are mistaken.
        others:
          - A simple trial shows that they are quite right.
          - For this reason, the heavy stone lands well ahead.
          - Such stones are also used in building.
        whys:
          - The evidence that follows contradicts the belief.
          - It contradicts the next sentence.
          - It breaks the line of argument.
        reason: It turns from the belief to the evidence against it.
      - question: The town had two sources of water. ______ The second was a deep well.
        answer: The first was a small lake.
        others:
          - The third was a canal.
          - Both of them were rivers.
          - It therefore had no water.
        whys:
          - There were only two.
          - One was a well.
          - That contradicts the opening.
        reason: '"The second" needs a first.'
      - question: Kavya expected the test to be easy. ______ As a result, she failed it.
        answer: She therefore did not prepare.
        others:
          - She answered everything correctly.
          - She was given the top grade.
          - Its results come out in June.
        whys:
          - That would not lead to failure.
          - That contradicts the ending.
          - That gives no cause.
        reason: The gap must give the cause of failure.
      - question: Glass has many merits as a container. ______ This weakness makes it costly to transport.
        answer: However, it breaks easily.
        others:
          - For example, it does not rust.
          - Moreover, it can be recycled.
          - It is made chiefly from sand.
        whys:
          - That is a merit.
          - That is a merit.
          - That names no weakness.
        reason: '"This weakness" needs a fault to refer to.'
      - question: First, switch off the supply. ______ Finally, fit the new bulb and switch on again.
        answer: Next, take out the old bulb.
        others:
          - Lastly, put the ladder away.
          - Next, admire the bright light.
          - Then take out the new bulb.
        whys:
          - The last step comes later.
          - The supply is off.
          - It has not yet been fitted.
        reason: The middle step lies between switching off and refitting.
      - question: Some animals survive by resembling their surroundings. ______ Birds take it for a twig
          and pass by.
        answer: The stick insect is one example.
        others:
          - Others rely on their speed.
          - The peacock is easily seen.
          - Many forests are shrinking.
        whys:
          - That leaves "it" with nothing to refer to.
          - That is no example of disguise.
          - That leaves the topic.
        reason: '"It" needs a single creature that looks like a twig.'
      - question: The firm wrote to a retired designer for help. ______ Her sketch solved the problem.
        answer: She replied with a drawing.
        others:
          - She never answered or helped.
          - He sent his apologies.
          - They were too heavy to lift.
        whys:
          - That contradicts the ending.
          - The designer is a woman.
          - '"They" refers to nothing.'
        reason: The gap must bring in the sketch.
      - question: Letters once took weeks to cross the country. ______ Such speed would have amazed our
          ancestors.
        answer: Today a message arrives in seconds.
        others:
          - Some even took several months.
          - Many were lost on the way.
          - Stamps were cheap in those days.
        whys:
          - That describes slowness.
          - That names no speed.
          - That names no speed.
        reason: '"Such speed" needs something fast.'
      - question: The monsoon failed that year. ______ This shortage drove up the price of rice.
        answer: The harvest was half its usual size.
        others:
          - The granaries overflowed with grain.
          - Heavy rain fell all season.
          - Rice is cooked in many ways.
        whys:
          - That is a surplus.
          - That contradicts the opening.
          - That names no shortage.
        reason: The gap links the drought to a shortage.
      - question: Supporters say that the airport will bring jobs. ______ Both sides will be heard on
          Monday.
        answer: Opponents fear the noise.
        others:
          - They also expect more tourists.
          - Nobody disagrees with them.
          - The runway will face east.
        whys:
          - That is still the first side.
          - That leaves only one side.
          - That introduces no second side.
        reason: '"Both sides" needs a second side.'
      - question: The bridge looked sound from the road. ______ It was therefore closed at once.
        answer: Divers, however, found its piers cracked.
        others:
          - Tests confirmed that it was safe.
          - Indeed, it had won a prize.
          - Similarly, the road looked new.
        whys:
          - That is no reason to close it.
          - That is no reason to close it.
          - That is no reason to close it.
        reason: The gap must contrast with its look and explain the closure.
      - question: Why does a steel ship float? ______ That shape lets it displace its own weight of water.
        answer: The answer lies in its hollow hull.
        others:
          - Steel is denser than water.
          - The answer lies in its paint.
          - In fact, no steel ship can.
        whys:
          - That names no shape.
          - Paint is not a shape.
          - That contradicts what follows.
        reason: '"That shape" needs a form to refer to.'
      - question: Omar tried three keys in the lock. ______ In the end, he had to call a locksmith.
        answer: None of them would turn.
        others:
          - The second opened it easily.
          - Neither of them would turn.
          - The locksmith then left.
        whys:
          - Then no locksmith would be needed.
          - '"Neither" is used of two.'
          - The locksmith has not yet been called.
        reason: The gap explains why help was needed.
text: Select the sentence that best fills the gap.
pools:
  - prompt: '{{ question }}'
    right:
      - '{{ answer }}'
    wrong:
      - text: '{{ others[0] }}'
        why: '{{ whys[0] }}'
      - text: '{{ others[1] }}'
        why: '{{ whys[1] }}'
      - text: '{{ others[2] }}'
        why: '{{ whys[2] }}'
solution: '{{ reason }}'
