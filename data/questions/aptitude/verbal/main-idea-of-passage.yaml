title: The main idea of a paragraph
exams: [gate]
difficulty: medium
level: direct
givens:
  item:
    rows:
      - question: Cities often widen roads to ease congestion. For a while, traffic moves faster. But
          quicker journeys tempt people to drive more often and to live farther from work, and within
          a few years the wider road is commonly as crowded as the old one.
        answer: Widening a road often gives only brief relief, as it draws more traffic.
        others:
          - Many people choose to live a long way from the places where they work.
          - No policy that a city adopts can ever reduce congestion on its roads.
          - Widening a road slows its traffic from the very first day.
        whys:
          - This is only one detail in the explanation of why the traffic returns.
          - This is too broad, since the passage discusses only one policy.
          - The passage says that traffic moves faster at first.
        reason: 'The passage says that widening a road speeds up traffic for a while, and then that the quicker
          journeys attract more driving until the road is crowded again. The main idea must cover both
          points: the relief is brief because it draws more traffic.'
      - question: A failed experiment is seldom published. Other laboratories, unaware of it, may spend
          months on the same dead end. Meanwhile readers, who see only the successes, come to think that
          a method is more reliable than it is.
        answer: Leaving failures unpublished wastes effort and distorts judgement.
        others:
          - Laboratories sometimes repeat the work of other laboratories.
          - Most of the results that are published in journals are actually false.
          - Science has many problems that need to be solved.
        whys:
          - This covers only the first of the two harms, and omits their cause.
          - The passage does not say that the successes are false.
          - This is too broad, since the passage is about one particular problem.
        reason: 'The passage gives two results of not publishing failures: other laboratories repeat the same
          dead end, and readers overrate the method. The main idea covers both, namely wasted effort and
          distorted judgement.'
      - question: Stepwells once supplied water through the dry season. They also gave shade to travellers
          and a meeting place to villagers. When piped water arrived, they were abandoned, and the towns
          lost something that the pipes did not replace.
        answer: Stepwells had a social role that was lost when pipes replaced them.
        others:
          - Stepwells gave welcome shade to travellers during the long dry season.
          - Piped water is less dependable than the water of a stepwell.
          - Modern technology always destroys the life of a community.
        whys:
          - This is only one supporting detail, and omits the loss with which the passage ends.
          - The passage does not compare the reliability of the two sources.
          - '"Always" goes far beyond the single example in the passage.'
        reason: The passage lists what stepwells gave besides water, namely shade and a meeting place, and ends
          by saying that pipes did not replace this. Its main idea is the loss of that social role.
      - question: An autopilot handles routine flight more precisely than a person can. Yet pilots who
          seldom fly by hand lose their touch, and it is just when the automation fails that they need
          it most. Some airlines therefore require regular manual practice.
        answer: Automation can weaken the skills that are needed when it fails.
        others:
          - An autopilot flies more precisely than a human pilot does.
          - Airlines should remove the autopilots from all of their aircraft.
          - Pilots are to blame for most failures of automatic systems.
        whys:
          - This is only the opening remark, which the passage goes on to qualify.
          - The remedy given is practice, not removal.
          - The passage does not say why automation fails.
        reason: 'After admitting that an autopilot is precise, the passage turns with "yet" to its real point:
          pilots lose the skill that they need when the automation fails. The last sentence gives a remedy
          for this same problem.'
      - question: Servicing a machine on schedule costs money and stops work for an hour. A breakdown
          costs far more and may stop work for a week. Firms that skip servicing seldom save in the end.
        answer: Regular servicing is cheaper in the long run.
        others:
          - Servicing a machine stops work for an hour.
          - A serviced machine never breaks down.
          - Firms should skip servicing to save money.
        whys:
          - This is only a detail on one side of the comparison.
          - The passage does not claim that servicing prevents every breakdown.
          - The passage says that firms which skip servicing seldom save in the end.
        reason: The passage compares the small cost of servicing with the much larger cost of a breakdown. It
          concludes that skipping servicing seldom saves money, which means that regular servicing is
          cheaper in the long run.
      - question: Mangroves look like wasteland and are often cleared. Yet they break storm waves, hold
          the shore together and shelter young fish.
        answer: Mangroves are more useful than they look.
        others:
          - Young fish find shelter among mangroves.
          - Mangroves are best cleared for farming.
          - Storms are growing stronger on the coast.
        whys:
          - This is only one of the three uses listed.
          - The passage gives reasons to keep mangroves, not to clear them.
          - The passage mentions storm waves, but not any change in their strength.
        reason: 'The first sentence says that mangroves look like wasteland. The second, beginning with "yet",
          lists three of their uses. The main idea is this contrast: they are more useful than they look.'
      - question: Rereading notes feels effective because the words grow familiar. Trying to recall them
          feels harder, but leaves a more lasting memory. Ease is a poor guide to learning.
        answer: Study that feels harder can work better.
        others:
          - Words grow familiar when they are reread.
          - Students should stop making notes.
          - The easiest method teaches the most.
        whys:
          - This is only a detail that explains why rereading feels effective.
          - The passage is about how to use notes, and does not advise against making them.
          - The passage says the opposite, that ease is a poor guide to learning.
        reason: The passage contrasts rereading, which feels easy, with recalling, which feels harder but lasts
          longer. It concludes that ease is a poor guide, that is, study that feels harder can work
          better.
      - question: Screws were once made to each workshop's own pattern, so a lost one was hard to replace.
          Common thread sizes let any maker's screw fit any maker's nut, and repairs became simple.
        answer: Common standards made parts interchangeable.
        others:
          - Screws were often lost in old workshops.
          - Handmade screws were stronger than later ones.
          - Standards drove small makers out of trade.
        whys:
          - The passage says that a lost screw was hard to replace, not that screws were often lost.
          - The passage discusses the fit of screws, not their strength.
          - The passage says nothing about makers going out of trade.
        reason: The passage contrasts the time when each workshop had its own pattern with the time when any
          screw fitted any nut. The change came from common thread sizes, so the main idea is that
          standards made parts interchangeable.
      - question: A map that showed every stone would be as large as the land and of no use. A metro map
          omits even distances, and travellers find it all the clearer.
        answer: A map is useful because it leaves things out.
        others:
          - Metro maps do not show true distances.
          - The best map is the one that shows the most detail.
          - Travellers no longer have any need of maps.
        whys:
          - This is only one of the two examples, not the idea that they support.
          - The passage says the opposite, that a map showing every stone is of no use.
          - The passage describes travellers using a map and finding it clear.
        reason: 'The passage gives two examples: a map that shows everything is useless, and a metro map that
          omits distances is clearer. Both support one idea, that a map is useful because it leaves things
          out.'
      - question: Where workers are punished for reporting mistakes, the reports stop but the mistakes
          do not. Managers then lose the warnings that could prevent a disaster.
        answer: Punishing reports of error hides danger.
        others:
          - Punishment puts an end to mistakes.
          - Managers cause most industrial disasters.
          - Workers make more mistakes than managers.
        whys:
          - The passage says that the reports stop but the mistakes continue.
          - The passage says that managers lose warnings, not that they cause most disasters.
          - The passage does not compare the mistakes of workers and managers.
        reason: The passage says that punishment stops the reports but not the mistakes, so that managers lose
          their warnings. The danger remains but is no longer seen, so the main idea is that punishing
          reports hides danger.
      - question: A field of one crop variety is easy to sow and harvest. But a disease that can kill
          one of its plants can kill them all. Mixed fields rarely fail entirely.
        answer: Uniform crops gain convenience but add risk.
        others:
          - A single variety is easy to harvest.
          - Mixed fields never suffer from disease.
          - Plant diseases are becoming more common.
        whys:
          - This gives only the advantage and omits the risk.
          - The passage says that mixed fields rarely fail entirely, not that they are free from disease.
          - The passage says nothing about diseases becoming more common.
        reason: The first sentence gives the advantage of a single variety, easy sowing and harvesting. The rest
          gives its drawback, that one disease can destroy the whole crop. The main idea includes both the
          convenience and the risk.
      - question: A translator who follows each word may lose the joke; one who saves the joke must change
          the words. Every translation gives up something to keep something else.
        answer: Translation involves choosing what to preserve.
        others:
          - Jokes should be left out when a book is translated.
          - Word-for-word translation is always best.
          - Translators seldom understand humour.
        whys:
          - The joke is only an example; the passage does not advise leaving jokes out.
          - The passage says that following each word may lose the joke.
          - The passage describes a difficulty of translation, not a lack of understanding.
        reason: The joke is an example in which a translator can keep either the words or the humour, but not
          both. The last sentence extends this to every translation, so the main idea is that a translator
          must choose what to preserve.
      - question: The village was given twenty pumps, but nobody was taught to mend them and no spares
          were stocked. After three years, only two still worked.
        answer: Equipment does not last without means of repair.
        others:
          - The village needed many more than the twenty pumps it got.
          - Two of the pumps were of a better make.
          - Villagers prefer wells to pumps.
        whys:
          - The passage blames the lack of training and spares, not the number of pumps.
          - The passage does not say why two of the pumps survived.
          - The passage says nothing about what the villagers prefer.
        reason: The passage gives two omissions, no training and no spares, and then their result, that eighteen
          of twenty pumps failed. The example shows that equipment does not last without the means to
          repair it.
      - question: When a call centre rewarded short calls, its staff began to hang up on hard cases. The
          figures improved while the service grew worse.
        answer: Rewarding a measure can defeat its purpose.
        others:
          - Short calls are a sure sign of good service.
          - Call centres receive many hard cases.
          - Staff should never be given rewards.
        whys:
          - The passage shows the opposite, as the calls became shorter while the service grew worse.
          - The passage mentions hard cases only as a detail, and does not say how many there are.
          - This is too broad, since the passage criticises only one kind of reward.
        reason: Short calls were rewarded as a sign of good service, but the staff shortened them by hanging up.
          The figures improved while the service worsened, so the main idea is that rewarding a measure
          can defeat its purpose.
      - question: We credit an invention to one name. Look closely, though, and you find earlier attempts,
          rival designs and nameless mechanics, each supplying a piece.
        answer: Inventions grow from the work of many people.
        others:
          - Famous inventors stole all their ideas from their rivals.
          - Mechanics prefer to remain nameless.
          - Rival designs slow down invention.
        whys:
          - The passage speaks of many contributors, and does not allege theft.
          - The passage says that the mechanics are unnamed, not that they wish to be.
          - The passage says that rival designs contribute to an invention.
        reason: The first sentence gives the usual view of a single inventor. The second corrects it by naming
          many others who each supplied a piece. So the main idea is that inventions grow from the work of
          many people.
      - question: Solar panels produce most at noon, but homes use most power after dusk. Until that energy
          can be stored cheaply, extra panels will do little for the evening peak.
        answer: Solar power needs storage to meet evening demand.
        others:
          - Solar panels produce most power at noon.
          - Solar panels are of no use to homes.
          - More panels alone will meet the evening peak.
        whys:
          - This is only a detail, and omits the problem of the evening demand.
          - The passage says only that panels do little for the evening peak.
          - The passage says the opposite, that extra panels will do little without storage.
        reason: The passage points out that solar supply peaks at noon while demand peaks after dusk, and that
          more panels cannot close this gap without storage. So its main idea is that storage is needed to
          meet the evening demand.
pools:
  - prompt: |-
      {{ question }}

      Which one of the following best states the main idea of the above passage?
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
