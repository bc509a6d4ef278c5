title: The flaw in a short argument
exams: [gate]
difficulty: medium
level: direct
givens:
  item:
    rows:
      - question: Whenever the bearing is dry, the machine squeals. The machine is squealing now. So the
          bearing must be dry.
        answer: It overlooks other possible causes of the squeal.
        others:
          - It overlooks that a dry bearing may sometimes be silent.
          - It relies on the opinion of an unqualified person.
          - It assumes that all machines have bearings.
        whys:
          - The first sentence says that a dry bearing always squeals, so this case cannot arise.
          - The argument does not cite anyone's opinion.
          - The argument is about one machine only, not about all machines.
        reason: The first sentence says that a dry bearing always causes a squeal, not that every squeal comes
          from a dry bearing. A loose belt, for example, could also squeal. The argument overlooks such
          other causes.
      - question: We asked passengers on the night train whether they mind travelling at night, and few
          did. So few people in the country mind travelling at night.
        answer: It generalises from a group that is unlikely to be typical.
        others:
          - It mistakes the effect of travelling at night for its cause.
          - It uses the word "night" in two senses.
          - It attacks the passengers instead of their views.
        whys:
          - The argument makes no claim about cause and effect.
          - '"Night" has the same meaning throughout the argument.'
          - The argument accepts the passengers' views and does not attack them.
        reason: People who dislike night travel are the least likely to be on a night train. The passengers
          asked are therefore a biased sample, and their views cannot be extended to the whole country.
      - question: Every part of this machine is light enough for one person to lift. So one person can
          lift the machine.
        answer: It assumes that the whole has a property of each part.
        others:
          - It assumes that each part has a property of the whole.
          - It draws on too small a sample of the parts.
          - It merely repeats its premise as its conclusion.
        whys:
          - This is the reverse; the argument goes from the parts to the whole.
          - The premise covers every part, so no sample is involved.
          - The premise is about the parts and the conclusion about the machine, so they are different
            claims.
        reason: The weights of the parts add up, so many light parts can make a machine too heavy to lift. The
          argument wrongly assumes that what is true of each part is true of the whole.
      - question: More accidents happen in daylight than in the dark. So a kilometre of driving is more
          dangerous by day than by night.
        answer: It ignores how much driving is done at each time.
        others:
          - It ignores that some accidents do happen in the dark.
          - It assumes that every accident is the driver's fault.
          - It relies on a single striking example.
        whys:
          - '"More accidents in daylight" already allows that some happen in the dark.'
          - The argument says nothing about who is at fault.
          - The argument uses the total numbers of accidents, not a single example.
        reason: The danger per kilometre is the number of accidents divided by the distance driven. Far more
          driving may be done by day, giving more accidents at a lower risk. The argument ignores the
          amount of driving.
      - question: Mr Rao says that the bridge is unsafe. But he is a rude man, so the bridge must be safe.
        answer: It attacks the speaker instead of his claim.
        others:
          - It relies on too small a sample of bridges.
          - It assumes that all bridges are unsafe.
          - It trusts the word of an expert too readily.
        whys:
          - The argument is about one bridge and uses no sample.
          - The argument concludes that this bridge is safe, so it cannot assume this.
          - The argument rejects Mr Rao's word instead of trusting it.
        reason: Whether the bridge is safe depends on its condition, not on Mr Rao's manners. The argument gives
          no evidence about the bridge, and rejects the claim only by attacking the person who made it.
      - question: I wore a green shirt and then passed my driving test. So the shirt made me pass.
        answer: It takes an earlier event to be a cause.
        others:
          - It assumes that everyone passes the test.
          - It uses "pass" in two different senses.
          - It relies on the opinion of the majority.
        whys:
          - The argument says nothing about other candidates.
          - '"Pass" has the same meaning in both sentences.'
          - The argument does not cite anyone's opinion.
        reason: The only evidence is that wearing the shirt came before passing the test. One event can follow
          another by coincidence, so the argument is wrong to treat the earlier event as the cause.
      - question: We must either buy a new fleet or close the firm. We cannot close it, so we must buy.
          Nobody has looked into repairs or hiring.
        answer: It treats two choices as the only ones.
        others:
          - It attacks those who favour closing.
          - It generalises from a single vehicle.
          - It mistakes an effect for its cause.
        whys:
          - The argument rejects closure, but does not attack any person.
          - The argument does not cite any particular vehicle.
          - The argument makes no claim about cause and effect.
        reason: Ruling out closure proves that the firm must buy only if there is no third choice. Repairs and
          hiring have not been examined, so the argument wrongly treats two choices as the only ones.
      - question: This manual is reliable, because it says so itself, and what a reliable manual says
          is true.
        answer: It assumes what it sets out to prove.
        others:
          - It compares two unlike manuals.
          - It appeals to the reader's pity.
          - It relies on figures that are out of date.
        whys:
          - Only one manual is mentioned, so nothing is compared.
          - The argument makes no appeal to any feeling.
          - The argument does not quote any figures.
        reason: The manual's statement can be trusted only if the manual is already known to be reliable, which
          is the very thing to be proved. The reasoning is circular, as it assumes its own conclusion.
      - question: Millions believe that copper bracelets cure joint pain. So they do.
        answer: It treats a popular belief as proof.
        others:
          - It relies on the word of one doctor.
          - It assumes that pain has no cure.
          - It offers only two alternatives.
        whys:
          - The argument cites millions of believers, not a doctor.
          - The argument claims that there is a cure, so it cannot assume this.
          - The argument does not present any choice between alternatives.
        reason: The only evidence offered is the number of people who hold the belief. Millions can share a
          mistake, and only a medical trial could show a cure. The argument treats a popular belief as
          proof.
      - question: Nobody has proved that this additive is harmful. So it is certainly harmless.
        answer: It treats a lack of proof as disproof.
        others:
          - It assumes that all additives are alike.
          - It questions the motives of the makers.
          - It confuses a part with the whole.
        whys:
          - The argument mentions no other additive.
          - The argument says nothing about the makers or their motives.
          - The argument does not reason from parts to a whole.
        reason: The additive may never have been tested, in which case harm could exist without having been
          proved. The argument wrongly takes the absence of proof of harm as proof that there is no harm.
      - question: The two taxi drivers I met in that city were dishonest. So all its people are dishonest.
        answer: It generalises from too few cases.
        others:
          - It assumes that only drivers are dishonest.
          - It merely repeats its premise.
          - It relies on what others have reported.
        whys:
          - The argument calls all the people dishonest, not only the drivers.
          - The conclusion, about all the people, goes far beyond the premise about two drivers.
          - The speaker met the drivers personally, and does not rely on reports.
        reason: Two people, both in the same occupation, are far too few to represent a whole city. The argument
          draws a conclusion about everyone from these two cases, which is a hasty generalisation.
      - question: If we allow one late entry, soon nobody will keep any rule, and the college will collapse.
        answer: It assumes a chain of results without support.
        others:
          - It appeals to an unqualified authority.
          - It draws on a biased survey of students.
          - It assumes that rules have no effect.
        whys:
          - The argument does not cite any authority.
          - The argument does not mention any survey.
          - The argument treats rules as vital, so it does not assume this.
        reason: The argument goes from one late entry to the breaking of all rules, and then to the collapse of
          the college. No reason is given why either step must follow, so the chain of results is
          unsupported.
      - question: The more firefighters attend a fire, the greater the damage. So firefighters cause the
          damage.
        answer: It ignores a common cause of both.
        others:
          - It assumes that all fires are put out.
          - It denies that the two quantities are related.
          - It rests on a single unusual fire.
        whys:
          - The argument does not depend on whether the fires are put out.
          - The argument starts from the relation between the two, and does not deny it.
          - The argument compares many fires, not a single one.
        reason: A larger fire both draws more firefighters and does more damage. The two therefore rise together
          without either causing the other. The argument ignores this common cause, the size of the fire.
      - question: If a casting is cracked, it is rejected. This casting is not cracked. So it will not
          be rejected.
        answer: It overlooks other grounds for rejection.
        others:
          - It overlooks that cracked castings may be accepted.
          - It assumes that every casting is cracked.
          - It generalises from one casting to all.
        whys:
          - The first sentence says that every cracked casting is rejected, so this case cannot arise.
          - The argument states that this casting is not cracked.
          - The conclusion is about this one casting, not about all castings.
        reason: The first sentence makes a crack sufficient for rejection, but does not make it the only ground.
          A casting with no crack may still be rejected, for example for wrong dimensions. The argument
          overlooks this.
      - question: This is the best team in the league. So each of its players is the best in the league
          in that position.
        answer: It gives each part a quality of the whole.
        others:
          - It judges the team by a single player.
          - It assumes that the league is a weak one.
          - It predicts the future from the past.
        whys:
          - This is the reverse; the argument judges the players by the team.
          - The argument does not depend on the standard of the league.
          - The argument makes no prediction about the future.
        reason: A team can be the best through teamwork, even if none of its players is individually the best.
          The argument wrongly assumes that what is true of the whole is true of each part.
      - question: Leela wants less homework on holidays. But abolishing all study would be ruinous, so
          she is wrong.
        answer: It refutes a view that she did not express.
        others:
          - It attacks her character.
          - It accepts her view without evidence.
          - It relies on what most people believe.
        whys:
          - The argument says nothing about her character.
          - The argument rejects her view instead of accepting it.
          - The argument does not cite any popular opinion.
        reason: Leela asked only for less homework on holidays, not for the end of all study. The argument
          replaces her view by an extreme one and refutes that, leaving her actual view unanswered.
pools:
  - prompt: |-
      {{ question }}

      Which one of the following best describes the flaw in the above argument?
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
