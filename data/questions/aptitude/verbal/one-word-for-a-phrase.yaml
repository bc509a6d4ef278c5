title: One word for a phrase
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: Which word means "no longer in use, because something newer has replaced it"?
        answer: obsolete
        others:
          - obscure
          - obstinate
          - oblique
        whys:
          - That means little known or unclear.
          - That means stubborn.
          - That means slanting or indirect.
        reason: An obsolete thing has been superseded.
      - question: Which word means "impossible to read", said of handwriting?
        answer: illegible
        others:
          - ineligible
          - illiterate
          - indelible
        whys:
          - That means not qualified.
          - That means unable to read.
          - That means impossible to erase.
        reason: Illegible writing cannot be made out.
      - question: Which word means "agreed to by everyone concerned"?
        answer: unanimous
        others:
          - anonymous
          - autonomous
          - magnanimous
        whys:
          - That means of unknown name.
          - That means self-governing.
          - That means generous in spirit.
        reason: A unanimous decision has no dissent.
      - question: Which word means "happening once in every two years"?
        answer: biennial
        others:
          - perennial
          - bilateral
          - centennial
        whys:
          - That means lasting or recurring year after year.
          - That means involving two sides.
          - That concerns a hundredth year.
        reason: A biennial event comes every second year.
      - question: Which word means "too ready to believe what one is told"?
        answer: credulous
        others:
          - credible
          - creditable
          - incredulous
        whys:
          - That means believable.
          - That means deserving praise.
          - That means unwilling to believe.
        reason: A credulous person is easily deceived.
      - question: Which word means "a remedy for every ill"?
        answer: panacea
        others:
          - placebo
          - antidote
          - paradox
        whys:
          - That is a treatment with no active ingredient.
          - That counters a particular poison.
          - That is a seeming contradiction.
        reason: A panacea is a cure for everything.
      - question: Which word means "certain to happen"?
        answer: inevitable
        others:
          - inimitable
          - inequitable
          - ineligible
        whys:
          - That means impossible to copy.
          - That means unfair.
          - That means not qualified.
        reason: What is inevitable cannot be avoided.
      - question: Which word means "able to use both hands equally well"?
        answer: ambidextrous
        others:
          - ambivalent
          - ambiguous
          - amphibious
        whys:
          - That means having mixed feelings.
          - That means having more than one meaning.
          - That means suited to land and water.
        reason: '"Ambi-" means both, and "dextrous" means skilful with the hands.'
      - question: Which word means "occurring after a person's death"?
        answer: posthumous
        others:
          - posterior
          - postnatal
          - preposterous
        whys:
          - That means behind or later in general.
          - That means after birth.
          - That means absurd.
        reason: A posthumous award is given after death.
      - question: Which word means "passing off another's writing as one's own"?
        answer: plagiarism
        others:
          - perjury
          - libel
          - parody
        whys:
          - That is lying under oath.
          - That is written defamation.
          - That is open, comic imitation.
        reason: Plagiarism is copying without credit.
      - question: Which word means "active mainly at night"?
        answer: nocturnal
        others:
          - diurnal
          - dormant
          - nomadic
        whys:
          - That means active by day.
          - That means inactive for a time.
          - That means moving from place to place.
        reason: Owls and bats are nocturnal.
      - question: Which word means "favouring one's relatives in appointments"?
        answer: nepotism
        others:
          - despotism
          - altruism
          - egotism
        whys:
          - That is rule by absolute power.
          - That is unselfish concern for others.
          - That is self-importance.
        reason: Nepotism is favour shown to family.
      - question: Which word means "incapable of making a mistake"?
        answer: infallible
        others:
          - inflexible
          - indelible
          - intangible
        whys:
          - That means unwilling to change.
          - That means impossible to erase.
          - That means impossible to touch.
        reason: Fallible means liable to err, and "in-" negates it.
      - question: Which word means "unable to pay one's debts"?
        answer: insolvent
        others:
          - insolent
          - indolent
          - insoluble
        whys:
          - That means rude.
          - That means lazy.
          - That means impossible to solve or dissolve.
        reason: A solvent firm can pay its debts; an insolvent one cannot.
      - question: Which word means "the smallest number of members who must be present for a meeting to
          be valid"?
        answer: quorum
        others:
          - forum
          - agenda
          - ballot
        whys:
          - That is a place for discussion.
          - That is the list of business.
          - That is a method of voting.
        reason: A meeting without a quorum cannot take decisions.
      - question: Which word means "a false name used by an author"?
        answer: pseudonym
        others:
          - acronym
          - synonym
          - homonym
        whys:
          - That is a word made from initials.
          - That is a word of like meaning.
          - That is a word of like form but different meaning.
        reason: '"Pseudo-" means false, and "-onym" means name.'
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
