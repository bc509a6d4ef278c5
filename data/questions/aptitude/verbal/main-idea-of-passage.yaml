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
          - That is only a detail.
          - Only one policy is discussed.
          - The passage says that traffic moves faster at first.
        reason: The passage describes a remedy, its early success and the reason that the success fades.
      - question: A failed experiment is seldom published. Other laboratories, unaware of it, may spend
          months on the same dead end. Meanwhile readers, who see only the successes, come to think that
          a method is more reliable than it is.
        answer: Leaving failures unpublished wastes effort and distorts judgement.
        others:
          - Laboratories sometimes repeat the work of other laboratories.
          - Most of the results that are published in journals are actually false.
          - Science has many problems that need to be solved.
        whys:
          - That covers only one of the two harms.
          - The passage does not say that the successes are false.
          - That is too broad.
        reason: The passage gives these two harms of one practice.
      - question: Stepwells once supplied water through the dry season. They also gave shade to travellers
          and a meeting place to villagers. When piped water arrived, they were abandoned, and the towns
          lost something that the pipes did not replace.
        answer: Stepwells had a social role that was lost when pipes replaced them.
        others:
          - Stepwells gave welcome shade to travellers during the long dry season.
          - Piped water is less dependable than the water of a stepwell.
          - Modern technology always destroys the life of a community.
        whys:
          - That is only a detail.
          - The passage does not compare their reliability.
          - That goes far beyond one example.
        reason: The passage builds towards what the pipes did not replace.
      - question: An autopilot handles routine flight more precisely than a person can. Yet pilots who
          seldom fly by hand lose their touch, and it is just when the automation fails that they need
          it most. Some airlines therefore require regular manual practice.
        answer: Automation can weaken the skills that are needed when it fails.
        others:
          - An autopilot flies more precisely than a human pilot does.
          - Airlines should remove the autopilots from all of their aircraft.
          - Pilots are to blame for most failures of automatic systems.
        whys:
          - That is only the opening concession.
          - The remedy given is practice, not removal.
          - The passage does not say why automation fails.
        reason: The benefit is conceded, and the rest of the passage concerns this risk and its remedy.
      - question: Servicing a machine on schedule costs money and stops work for an hour. A breakdown
          costs far more and may stop work for a week. Firms that skip servicing seldom save in the end.
        answer: Regular servicing is cheaper in the long run.
        others:
          - Servicing a machine stops work for an hour.
          - A serviced machine never breaks down.
          - Firms should skip servicing to save money.
        whys:
          - That is only a detail.
          - That goes beyond the passage.
          - The passage argues the opposite.
        reason: The passage weighs a small cost against a large one.
      - question: Mangroves look like wasteland and are often cleared. Yet they break storm waves, hold
          the shore together and shelter young fish.
        answer: Mangroves are more useful than they look.
        others:
          - Young fish find shelter among mangroves.
          - Mangroves are best cleared for farming.
          - Storms are growing stronger on the coast.
        whys:
          - That is only one of the uses.
          - The passage gives reasons to keep them.
          - That is not stated.
        reason: Their uses are set against their appearance.
      - question: Rereading notes feels effective because the words grow familiar. Trying to recall them
          feels harder, but leaves a more lasting memory. Ease is a poor guide to learning.
        answer: Study that feels harder can work better.
        others:
          - Words grow familiar when they are reread.
          - Students should stop making notes.
          - The easiest method teaches the most.
        whys:
          - That is only a detail.
          - That is not suggested.
          - The passage says the opposite.
        reason: Recall is harder than rereading, but more effective.
      - question: Screws were once made to each workshop's own pattern, so a lost one was hard to replace.
          Common thread sizes let any maker's screw fit any maker's nut, and repairs became simple.
        answer: Common standards made parts interchangeable.
        others:
          - Screws were often lost in old workshops.
          - Handmade screws were stronger than later ones.
          - Standards drove small makers out of trade.
        whys:
          - How often is not stated.
          - Strength is not discussed.
          - That is not stated.
        reason: The passage contrasts work before and after standards.
      - question: A map that showed every stone would be as large as the land and of no use. A metro map
          omits even distances, and travellers find it all the clearer.
        answer: A map is useful because it leaves things out.
        others:
          - Metro maps do not show true distances.
          - The best map is the one that shows the most detail.
          - Travellers no longer have any need of maps.
        whys:
          - That is only an example.
          - The passage says the opposite.
          - The travellers use one.
        reason: Both examples show the value of omission.
      - question: Where workers are punished for reporting mistakes, the reports stop but the mistakes
          do not. Managers then lose the warnings that could prevent a disaster.
        answer: Punishing reports of error hides danger.
        others:
          - Punishment puts an end to mistakes.
          - Managers cause most industrial disasters.
          - Workers make more mistakes than managers.
        whys:
          - The passage says that they continue.
          - That goes beyond the passage.
          - No such comparison is made.
        reason: The errors continue while the warnings vanish.
      - question: A field of one crop variety is easy to sow and harvest. But a disease that can kill
          one of its plants can kill them all. Mixed fields rarely fail entirely.
        answer: Uniform crops gain convenience but add risk.
        others:
          - A single variety is easy to harvest.
          - Mixed fields never suffer from disease.
          - Plant diseases are becoming more common.
        whys:
          - That is only one side.
          - They only rarely fail entirely.
          - No trend is given.
        reason: The passage sets ease against the danger of total loss.
      - question: A translator who follows each word may lose the joke; one who saves the joke must change
          the words. Every translation gives up something to keep something else.
        answer: Translation involves choosing what to preserve.
        others:
          - Jokes should be left out when a book is translated.
          - Word-for-word translation is always best.
          - Translators seldom understand humour.
        whys:
          - That is not advised.
          - The passage shows what it loses.
          - Their understanding is not questioned.
        reason: The joke illustrates a general need to choose.
      - question: The village was given twenty pumps, but nobody was taught to mend them and no spares
          were stocked. In three years, only two still worked.
        answer: Equipment does not last without means of repair.
        others:
          - The village needed many more than the twenty pumps it got.
          - Two of the pumps were of a better make.
          - Villagers prefer wells to pumps.
        whys:
          - The number is not blamed.
          - That is not stated.
          - Their preferences are not discussed.
        reason: The pumps failed for want of skills and spares.
      - question: When a call centre rewarded short calls, its staff began to hang up on hard cases. The
          figures improved while the service grew worse.
        answer: Rewarding a measure can defeat its purpose.
        others:
          - Short calls are a sure sign of good service.
          - Call centres receive many hard cases.
          - Staff should never be given rewards.
        whys:
          - The passage shows otherwise.
          - How many is not stated.
          - That goes beyond the passage.
        reason: The staff improved the number instead of the service.
      - question: We credit an invention to one name. Look closely, though, and you find earlier attempts,
          rival designs and nameless mechanics, each supplying a piece.
        answer: Inventions grow from the work of many people.
        others:
          - Famous inventors stole all their ideas from their rivals.
          - Mechanics prefer to remain nameless.
          - Rival designs slow down invention.
        whys:
          - No theft is alleged.
          - Their wishes are not discussed.
          - They are said to contribute.
        reason: The passage corrects the picture of a lone inventor.
      - question: Solar panels produce most at noon, but homes use most power after dusk. Until that energy
          can be stored cheaply, extra panels will do little for the evening peak.
        answer: Solar power needs storage to meet evening demand.
        others:
          - Solar panels produce most power at noon.
          - Solar panels are of no use to homes.
          - More panels alone will meet the evening peak.
        whys:
          - That is only a detail.
          - That goes beyond the passage.
          - The passage says the opposite.
        reason: Supply and demand come at different hours.
pools:
  - prompt: |-
      {{ question }}

      Which one of the following best states the main idea of the passage?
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
