title: The main idea of a paragraph
exams: [gate]
difficulty: medium
level: multi-step
pools:
  - prompt: |
      Cities often widen roads to ease congestion. For a while, traffic moves faster. But quicker journeys
      tempt people to drive more often and to live farther from work, and within a few years the wider
      road is commonly as crowded as the old one.

      Which one of the following best states the main idea of the passage?
    right: ['Widening a road often gives only brief relief, as it draws more traffic.']
    wrong:
      - text: Many people choose to live a long way from the places where they work.
        why: That is only a detail.
      - text: No policy that a city adopts can ever reduce congestion on its roads.
        why: Only one policy is discussed.
      - text: Widening a road slows its traffic from the very first day.
        why: The passage says that traffic moves faster at first.
    solution: The passage describes a remedy, its early success and the reason that the success fades.
  - prompt: |
      A failed experiment is seldom published. Other laboratories, unaware of it, may spend months on the
      same dead end. Meanwhile readers, who see only the successes, come to think that a method is more
      reliable than it is.

      Which one of the following best states the main idea of the passage?
    right: [Leaving failures unpublished wastes effort and distorts judgement.]
    wrong:
      - text: Laboratories sometimes repeat the work of other laboratories.
        why: That covers only one of the two harms.
      - text: Most of the results that are published in journals are actually false.
        why: The passage does not say that the successes are false.
      - text: Science has many problems that need to be solved.
        why: That is too broad.
    solution: The passage gives these two harms of one practice.
  - prompt: |
      Stepwells once supplied water through the dry season. They also gave shade to travellers and a
      meeting place to villagers. When piped water arrived, they were abandoned, and the towns lost
      something that the pipes did not replace.

      Which one of the following best states the main idea of the passage?
    right: [Stepwells had a social role that was lost when pipes replaced them.]
    wrong:
      - text: Stepwells gave welcome shade to travellers during the long dry season.
        why: That is only a detail.
      - text: Piped water is less dependable than the water of a stepwell.
        why: The passage does not compare their reliability.
      - text: Modern technology always destroys the life of a community.
        why: That goes far beyond one example.
    solution: The passage builds towards what the pipes did not replace.
  - prompt: |
      An autopilot handles routine flight more precisely than a person can. Yet pilots who seldom fly by
      hand lose their touch, and it is just when the automation fails that they need it most. Some
      airlines therefore require regular manual practice.

      Which one of the following best states the main idea of the passage?
    right: [Automation can weaken the skills that are needed when it fails.]
    wrong:
      - text: An autopilot flies more precisely than a human pilot does.
        why: That is only the opening concession.
      - text: Airlines should remove the autopilots from all of their aircraft.
        why: The remedy given is practice, not removal.
      - text: Pilots are to blame for most failures of automatic systems.
        why: The passage does not say why automation fails.
    solution: The benefit is conceded, and the rest of the passage concerns this risk and its remedy.
