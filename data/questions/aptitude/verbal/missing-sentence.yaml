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
          - Welded rails have no gaps, which leaves "These gaps" with nothing to refer to.
          - This mentions no gaps, which leaves "These gaps" with nothing to refer to.
          - The spaces are a result of the expansion, not a contrast to it.
        reason: The last sentence begins with "These gaps", so the missing sentence must introduce the gaps. It
          must also follow as a result of the expansion of the rails. The sentence with "therefore left
          small spaces" does both.
      - question: The team first suspected the pump. ______ Only then did they think of the filter, which
          proved to be choked.
        answer: They took it apart but found nothing wrong.
        others:
          - They replaced it, and the trouble was cured for good.
          - They had examined the filter before anything else.
          - Pumps are made in many different sizes.
        whys:
          - If the trouble had been cured, they would have had no reason to think of the filter.
          - This contradicts the last sentence, in which they think of the filter only later.
          - This general remark gives no event to which "Only then" can refer.
        reason: '"Only then" in the last sentence must refer to an event that made the team give up its first
          suspicion. Taking the pump apart and finding nothing wrong is such an event.'
      - question: Solar panels have two drawbacks. ______ The other is that they take up a great deal
          of land.
        answer: One is that they produce nothing at night.
        others:
          - One is that they need very little maintenance.
          - Both of these have now been overcome.
          - They are costly, fragile and heavy.
        whys:
          - Needing little maintenance is an advantage, not a drawback.
          - This does not name a first drawback, so "The other" cannot follow it.
          - This lists three drawbacks, although the passage says that there are two.
        reason: The passage announces two drawbacks, and the last sentence gives "the other". The missing
          sentence must therefore give the first drawback, and producing nothing at night is one.
      - question: Many people believe that a heavy stone falls much faster than a light one. ______ Dropped
          together from a roof, the two land at almost the same instant.
        answer: A simple trial shows that they are mistaken.
        others:
          - A simple trial shows that they are quite right.
          - For this reason, the heavy stone lands well ahead.
          - Such stones are also used in building.
        whys:
          - The evidence that follows contradicts the belief.
          - This contradicts the next sentence, in which the stones land together.
          - The use of stones in building has nothing to do with how they fall.
        reason: The first sentence states a belief, and the last gives an observation that contradicts it. The
          missing sentence must link them by saying that the belief is mistaken.
      - question: The town had two sources of water. ______ The second was a deep well.
        answer: The first was a small lake.
        others:
          - The third was a canal.
          - Both of them were rivers.
          - It therefore had no water.
        whys:
          - The passage says that there were only two sources.
          - This contradicts the next sentence, which says that one source was a well.
          - This contradicts the first sentence, which says that the town had two sources.
        reason: The passage announces two sources, and the last sentence gives "the second". The missing
          sentence must therefore name the first source, the lake.
      - question: Kavya expected the test to be easy. ______ As a result, she failed it.
        answer: She therefore did not prepare.
        others:
          - She answered everything correctly.
          - She was given the top grade.
          - Its results come out in June.
        whys:
          - Answering everything correctly cannot result in failure.
          - The top grade contradicts the statement that she failed.
          - The date of the results cannot be the cause of her failure.
        reason: '"As a result" shows that the missing sentence is the cause of her failure. It must also follow
          from her expecting an easy test. Not preparing fits on both sides.'
      - question: Glass has many merits as a container. ______ This weakness makes it costly to transport.
        answer: However, it breaks easily.
        others:
          - For example, it does not rust.
          - Moreover, it can be recycled.
          - It is made chiefly from sand.
        whys:
          - Not rusting is a merit, so "This weakness" cannot refer to it.
          - Being recyclable is a merit, so "This weakness" cannot refer to it.
          - Being made from sand is not a weakness that affects transport.
        reason: '"This weakness" in the last sentence must refer to a fault of glass that raises the cost of
          transport. Breaking easily is such a fault, and "However" marks the turn from the merits.'
      - question: First, switch off the supply. ______ Finally, fit the new bulb and switch on again.
        answer: Next, take out the old bulb.
        others:
          - Lastly, put the ladder away.
          - Next, admire the bright light.
          - Then take out the new bulb.
        whys:
          - '"Lastly" cannot come before the step that begins with "Finally".'
          - There is no light at this stage, since the supply is off.
          - The new bulb cannot be taken out before it has been fitted.
        reason: The steps run from "First" to "Finally", so the blank is a middle step. Between switching off
          the supply and fitting the new bulb, the old bulb must be taken out.
      - question: Some animals survive by resembling their surroundings. ______ Birds take it for a twig
          and pass by.
        answer: The stick insect is one example.
        others:
          - Others rely on their speed.
          - The peacock is easily seen.
          - Many forests are shrinking.
        whys:
          - This names no single creature to which "it" can refer.
          - The peacock is not an example of disguise, and is not mistaken for a twig.
          - This is unrelated to disguise, and names no creature for "it" to refer to.
        reason: In the last sentence, "it" must refer to one creature that looks like a twig. The stick insect
          supplies this, and is also an example of the disguise described in the first sentence.
      - question: The firm wrote to a retired designer for help. ______ Her sketch solved the problem.
        answer: She replied with a drawing.
        others:
          - She never answered or helped.
          - He sent his apologies.
          - They were too heavy to lift.
        whys:
          - This contradicts the last sentence, in which her sketch solves the problem.
          - '"He" does not agree with "Her", and an apology does not introduce a sketch.'
          - '"They" has nothing to refer to, and no sketch is introduced.'
        reason: The last sentence speaks of "Her sketch", so the missing sentence must say that the designer, a
          woman, sent one. "She replied with a drawing" links the request to the result.
      - question: Letters once took weeks to cross the country. ______ Such speed would have amazed our
          ancestors.
        answer: Today a message arrives in seconds.
        others:
          - Some even took several months.
          - Many were lost on the way.
          - Stamps were cheap in those days.
        whys:
          - This describes slowness, so "Such speed" cannot refer to it.
          - Lost letters give "Such speed" nothing to refer to.
          - The price of stamps gives "Such speed" nothing to refer to.
        reason: '"Such speed" in the last sentence must refer to something very fast, in contrast to the weeks
          that letters once took. A message that arrives in seconds supplies this.'
      - question: The monsoon failed that year. ______ This shortage drove up the price of rice.
        answer: The harvest was half its usual size.
        others:
          - The granaries overflowed with grain.
          - Heavy rain fell all season.
          - Rice is cooked in many ways.
        whys:
          - Overflowing granaries are a surplus, not a shortage.
          - Heavy rain contradicts the statement that the monsoon failed.
          - The cooking of rice gives "This shortage" nothing to refer to.
        reason: '"This shortage" must refer to a lack of rice mentioned just before, which in turn must result
          from the failed monsoon. A harvest of half the usual size links the two.'
      - question: Supporters say that the airport will bring jobs. ______ Both sides will be heard on
          Monday.
        answer: Opponents fear the noise.
        others:
          - They also expect more tourists.
          - Nobody disagrees with them.
          - The runway will face east.
        whys:
          - This continues the supporters' case, so there is still only one side.
          - If nobody disagrees, there is no second side to be heard.
          - The direction of the runway does not introduce a second side.
        reason: The last sentence speaks of "Both sides", but only the supporters have been mentioned. The
          missing sentence must introduce the second side, the opponents.
      - question: The bridge looked sound from the road. ______ It was therefore closed at once.
        answer: Divers, however, found its piers cracked.
        others:
          - Tests confirmed that it was safe.
          - Indeed, it had won a prize.
          - Similarly, the road looked new.
        whys:
          - A bridge confirmed to be safe would not "therefore" be closed.
          - Winning a prize is no reason to close the bridge.
          - A road that looks new is no reason to close the bridge.
        reason: '"Therefore" shows that the missing sentence gives the reason for closing the bridge. It must
          also contrast with the bridge looking sound. The cracked piers, introduced by "however", do
          both.'
      - question: Why does a steel ship float? ______ That shape lets it displace its own weight of water.
        answer: The answer lies in its hollow hull.
        others:
          - Steel is denser than water.
          - The answer lies in its paint.
          - In fact, no steel ship can.
        whys:
          - This mentions no shape, and suggests that the ship should sink.
          - Paint is not a shape, so "That shape" cannot refer to it.
          - This contradicts the next sentence, which explains how the ship floats.
        reason: '"That shape" in the last sentence must refer to a shape just mentioned, and the missing
          sentence must begin to answer the question. The hollow hull is that shape.'
      - question: Omar tried three keys in the lock. ______ In the end, he had to call a locksmith.
        answer: None of them would turn.
        others:
          - The second opened it easily.
          - Neither of them would turn.
          - The locksmith then left.
        whys:
          - If a key had opened the lock, no locksmith would have been needed.
          - '"Neither" is used for two things, but there are three keys.'
          - The locksmith cannot leave before he has been called.
        reason: The missing sentence must explain why a locksmith was needed, so all the keys must have failed.
          For three keys, the correct word is "none".
pools:
  - prompt: |-
      Select the sentence that best fills the blank in the following passage.

      {{ question }}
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
