title: One word for a phrase
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: Which one of the following words means "no longer in use, because something newer has replaced it"?
        answer: obsolete
        others:
          - obscure
          - obstinate
          - oblique
        whys:
          - means little known or unclear.
          - means stubborn.
          - means slanting or indirect.
        reason: '"Obsolete" describes something that has gone out of use because it is out of date. For example,
          the calculator made the slide rule obsolete.'
      - question: Which one of the following words means "impossible to read", said of handwriting?
        answer: illegible
        others:
          - ineligible
          - illiterate
          - indelible
        whys:
          - means not qualified.
          - means unable to read.
          - means impossible to erase.
        reason: '"Legible" means clear enough to read, and the prefix "il-" means not. So handwriting that
          cannot be read is "illegible".'
      - question: Which one of the following words means "agreed to by everyone concerned"?
        answer: unanimous
        others:
          - anonymous
          - autonomous
          - magnanimous
        whys:
          - means of unknown name.
          - means self-governing.
          - means generous in spirit.
        reason: '"Unanimous" comes from Latin words for "one" and "mind". A decision is unanimous when everyone
          agrees and nobody opposes it.'
      - question: Which one of the following words means "happening once in every two years"?
        answer: biennial
        others:
          - perennial
          - bilateral
          - centennial
        whys:
          - means lasting or recurring year after year.
          - means involving two sides.
          - refers to a hundredth year.
        reason: The prefix "bi-" means two, and "-ennial" refers to years. So a "biennial" event takes place
          once in every two years.
      - question: Which one of the following words means "too ready to believe what one is told"?
        answer: credulous
        others:
          - credible
          - creditable
          - incredulous
        whys:
          - means believable.
          - means deserving praise.
          - means unwilling to believe.
        reason: The root "cred" means believe. A "credulous" person believes things too readily, without
          evidence, and so is easily deceived.
      - question: Which one of the following words means "a remedy for every ill"?
        answer: panacea
        others:
          - placebo
          - antidote
          - paradox
        whys:
          - means a treatment with no active ingredient.
          - means a remedy for one particular poison.
          - means a seeming contradiction.
        reason: The prefix "pan-" means all. A "panacea" is a supposed cure for all diseases or problems, as in
          "technology is not a panacea".
      - question: Which one of the following words means "certain to happen"?
        answer: inevitable
        others:
          - inimitable
          - inequitable
          - ineligible
        whys:
          - means impossible to copy.
          - means unfair.
          - means not qualified.
        reason: '"Inevitable" means impossible to avoid, and so certain to happen, as in "some wear of the
          bearings is inevitable".'
      - question: Which one of the following words means "able to use both hands equally well"?
        answer: ambidextrous
        others:
          - ambivalent
          - ambiguous
          - amphibious
        whys:
          - means having mixed feelings.
          - means having more than one meaning.
          - means suited to land and water.
        reason: '"Ambi-" means both, and "dextrous" means skilful with the hands. So an "ambidextrous" person
          uses both hands equally well.'
      - question: Which one of the following words means "occurring after a person's death"?
        answer: posthumous
        others:
          - posterior
          - postnatal
          - preposterous
        whys:
          - means behind or later in general.
          - means after birth.
          - means absurd.
        reason: '"Posthumous" describes something that happens after a person''s death. For example, a
          posthumous award is given to someone who has died.'
      - question: Which one of the following words means "passing off another's writing as one's own"?
        answer: plagiarism
        others:
          - perjury
          - libel
          - parody
        whys:
          - means lying under oath.
          - means written defamation.
          - means open, comic imitation.
        reason: '"Plagiarism" is the act of copying another person''s words or ideas and presenting them as
          one''s own, without giving credit.'
      - question: Which one of the following words means "active mainly at night"?
        answer: nocturnal
        others:
          - diurnal
          - dormant
          - nomadic
        whys:
          - means active by day.
          - means inactive for a time.
          - means moving from place to place.
        reason: The root "noct" means night. So "nocturnal" describes creatures, such as owls and bats, that are
          active mainly at night.
      - question: Which one of the following words means "favouring one's relatives in appointments"?
        answer: nepotism
        others:
          - despotism
          - altruism
          - egotism
        whys:
          - means rule by absolute power.
          - means unselfish concern for others.
          - means self-importance.
        reason: '"Nepotism" comes from a word for nephew. It is the use of one''s position to give jobs or other
          favours to one''s own relatives.'
      - question: Which one of the following words means "incapable of making a mistake"?
        answer: infallible
        others:
          - inflexible
          - indelible
          - intangible
        whys:
          - means unwilling to change.
          - means impossible to erase.
          - means impossible to touch.
        reason: '"Fallible" means liable to make mistakes, and the prefix "in-" means not. So one who cannot
          make a mistake is "infallible".'
      - question: Which one of the following words means "unable to pay one's debts"?
        answer: insolvent
        others:
          - insolent
          - indolent
          - insoluble
        whys:
          - means rude.
          - means lazy.
          - means impossible to solve or dissolve.
        reason: A "solvent" person or firm has enough money to pay all debts, and the prefix "in-" means not. So
          one who cannot pay is "insolvent".
      - question: Which one of the following words means "the smallest number of members who must be present for a meeting to
          be valid"?
        answer: quorum
        others:
          - forum
          - agenda
          - ballot
        whys:
          - means a place for discussion.
          - means the list of business.
          - means a method of voting.
        reason: A "quorum" is the minimum attendance fixed by the rules of a body. If fewer members are present,
          the meeting cannot take valid decisions.
      - question: Which one of the following words means "a false name used by an author"?
        answer: pseudonym
        others:
          - acronym
          - synonym
          - homonym
        whys:
          - means a word made from initials.
          - means a word of like meaning.
          - means a word of like form but different meaning.
        reason: '"Pseudo-" means false, and "-onym" means name. So a "pseudonym" is a false name, or pen name,
          under which an author writes.'
pools:
  - prompt: '{{ question }}'
    right:
      - '{{ answer }}'
    wrong:
      - text: '{{ others[0] }}'
        why: The word "{{ others[0] }}" {{ whys[0] }}
      - text: '{{ others[1] }}'
        why: The word "{{ others[1] }}" {{ whys[1] }}
      - text: '{{ others[2] }}'
        why: The word "{{ others[2] }}" {{ whys[2] }}
solution: '{{ reason }}'
