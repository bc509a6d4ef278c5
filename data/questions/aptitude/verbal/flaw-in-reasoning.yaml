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
          - The first sentence rules that out.
          - No opinion is cited.
          - Only one machine is discussed.
        reason: A dry bearing is said to be enough for a squeal, not to be needed for one.
      - question: We asked passengers on the night train whether they mind travelling at night, and few
          did. So few people in the country mind travelling at night.
        answer: It generalises from a group that is unlikely to be typical.
        others:
          - It mistakes the effect of travelling at night for its cause.
          - It uses the word "night" in two senses.
          - It attacks the passengers instead of their views.
        whys:
          - No cause is claimed.
          - The word has one sense throughout.
          - Nobody is attacked.
        reason: Those who mind night travel are the least likely to be on that train.
      - question: Every part of this machine is light enough for one person to lift. So one person can
          lift the machine.
        answer: It assumes that the whole has a property of each part.
        others:
          - It assumes that each part has a property of the whole.
          - It draws on too small a sample of the parts.
          - It merely repeats its premise as its conclusion.
        whys:
          - The argument runs the other way.
          - The premise covers every part.
          - The conclusion is a different claim.
        reason: Many light parts can make a heavy whole.
      - question: More accidents happen in daylight than in the dark. So a kilometre of driving is more
          dangerous by day than by night.
        answer: It ignores how much driving is done at each time.
        others:
          - It ignores that some accidents do happen in the dark.
          - It assumes that every accident is the driver's fault.
          - It relies on a single striking example.
        whys:
          - The premise allows for those.
          - Fault plays no part in the argument.
          - It relies on totals.
        reason: A count of accidents gives no risk until it is divided by the distance driven.
      - question: Mr Rao says that the bridge is unsafe. But he is a rude man, so the bridge must be safe.
        answer: It attacks the speaker instead of his claim.
        others:
          - It relies on too small a sample of bridges.
          - It assumes that all bridges are unsafe.
          - It trusts the word of an expert too readily.
        whys:
          - No sample is used.
          - It calls this bridge safe.
          - It rejects his word.
        reason: A person's manners do not decide whether he is right.
      - question: I wore a green shirt and then passed my driving test. So the shirt made me pass.
        answer: It takes an earlier event to be a cause.
        others:
          - It assumes that everyone passes the test.
          - It uses "pass" in two different senses.
          - It relies on the opinion of the majority.
        whys:
          - Nothing is said of others.
          - The sense does not change.
          - No opinion is cited.
        reason: Coming first does not make one event the cause of another.
      - question: We must either buy a new fleet or close the firm. We cannot close it, so we must buy.
          Nobody has looked into repairs or hiring.
        answer: It treats two choices as the only ones.
        others:
          - It attacks those who favour closing.
          - It generalises from a single vehicle.
          - It mistakes an effect for its cause.
        whys:
          - No person is attacked.
          - No vehicle is cited.
          - No cause is claimed.
        reason: Repairs and hiring have not been ruled out.
      - question: This manual is reliable, because it says so itself, and what a reliable manual says
          is true.
        answer: It assumes what it sets out to prove.
        others:
          - It compares two unlike manuals.
          - It appeals to the reader's pity.
          - It relies on figures that are out of date.
        whys:
          - There is only one manual.
          - No feeling is invoked.
          - No figures are given.
        reason: The manual's word counts only if it is already reliable.
      - question: Millions believe that copper bracelets cure joint pain. So they do.
        answer: It treats a popular belief as proof.
        others:
          - It relies on the word of one doctor.
          - It assumes that pain has no cure.
          - It offers only two alternatives.
        whys:
          - No doctor is cited.
          - It claims a cure.
          - No choice is offered.
        reason: Many people can share a mistake.
      - question: Nobody has proved that this additive is harmful. So it is certainly harmless.
        answer: It treats a lack of proof as disproof.
        others:
          - It assumes that all additives are alike.
          - It questions the motives of the makers.
          - It confuses a part with the whole.
        whys:
          - No other additive is mentioned.
          - No motives are mentioned.
          - No parts are discussed.
        reason: The additive may never have been tested.
      - question: The two taxi drivers I met in that city were dishonest. So all its people are dishonest.
        answer: It generalises from too few cases.
        others:
          - It assumes that only drivers are dishonest.
          - It merely repeats its premise.
          - It relies on what others have reported.
        whys:
          - It accuses everyone.
          - The conclusion goes far beyond the premise.
          - The speaker met the drivers.
        reason: Two drivers cannot stand for a city.
      - question: If we allow one late entry, soon nobody will keep any rule, and the college will collapse.
        answer: It assumes a chain of results without support.
        others:
          - It appeals to an unqualified authority.
          - It draws on a biased survey of students.
          - It assumes that rules have no effect.
        whys:
          - No authority is cited.
          - There is no survey.
          - It treats rules as vital.
        reason: No reason is given why each step leads to the next.
      - question: The more firefighters attend a fire, the greater the damage. So firefighters cause the
          damage.
        answer: It ignores a common cause of both.
        others:
          - It assumes that all fires are put out.
          - It denies that the two quantities are related.
          - It rests on a single unusual fire.
        whys:
          - The claim does not need that.
          - It starts from their relation.
          - It compares many fires.
        reason: A large fire brings both more firefighters and more damage.
      - question: If a casting is cracked, it is rejected. This casting is not cracked. So it will not
          be rejected.
        answer: It overlooks other grounds for rejection.
        others:
          - It overlooks that cracked castings may be accepted.
          - It assumes that every casting is cracked.
          - It generalises from one casting to all.
        whys:
          - The first sentence rules that out.
          - It says that this one is not.
          - The conclusion concerns one casting.
        reason: A crack is enough for rejection, but is not said to be needed.
      - question: This is the best team in the league. So each of its players is the best in the league
          in that position.
        answer: It gives each part a quality of the whole.
        others:
          - It judges the team by a single player.
          - It assumes that the league is a weak one.
          - It predicts the future from the past.
        whys:
          - It reasons from the team to the players.
          - The league's standard does not matter.
          - No prediction is made.
        reason: A team may excel through teamwork.
      - question: Leela wants less homework on holidays. But abolishing all study would be ruinous, so
          she is wrong.
        answer: It refutes a view that she did not express.
        others:
          - It attacks her character.
          - It accepts her view without evidence.
          - It relies on what most people believe.
        whys:
          - Nothing is said of her character.
          - It rejects her view.
          - No popular opinion is cited.
        reason: Less holiday homework is not the end of all study.
pools:
  - prompt: |-
      {{ question }}

      Which one of the following best describes the flaw in this reasoning?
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
