title: One word for a phrase
exams: [gate]
difficulty: easy
level: recall
pools:
  - prompt: Which word means "no longer in use, because something newer has replaced it"?
    right: [obsolete]
    wrong:
      - text: obscure
        why: That means little known or unclear.
      - text: obstinate
        why: That means stubborn.
      - text: oblique
        why: That means slanting or indirect.
    solution: An obsolete thing has been superseded.
  - prompt: Which word means "impossible to read", said of handwriting?
    right: [illegible]
    wrong:
      - text: ineligible
        why: That means not qualified.
      - text: illiterate
        why: That means unable to read.
      - text: indelible
        why: That means impossible to erase.
    solution: Illegible writing cannot be made out.
  - prompt: Which word means "agreed to by everyone concerned"?
    right: [unanimous]
    wrong:
      - text: anonymous
        why: That means of unknown name.
      - text: autonomous
        why: That means self-governing.
      - text: magnanimous
        why: That means generous in spirit.
    solution: A unanimous decision has no dissent.
  - prompt: Which word means "happening once in every two years"?
    right: [biennial]
    wrong:
      - text: perennial
        why: That means lasting or recurring year after year.
      - text: bilateral
        why: That means involving two sides.
      - text: centennial
        why: That concerns a hundredth year.
    solution: A biennial event comes every second year.
  - prompt: Which word means "too ready to believe what one is told"?
    right: [credulous]
    wrong:
      - text: credible
        why: That means believable.
      - text: creditable
        why: That means deserving praise.
      - text: incredulous
        why: That means unwilling to believe.
    solution: A credulous person is easily deceived.
  - prompt: Which word means "a remedy for every ill"?
    right: [panacea]
    wrong:
      - text: placebo
        why: That is a treatment with no active ingredient.
      - text: antidote
        why: That counters a particular poison.
      - text: paradox
        why: That is a seeming contradiction.
    solution: A panacea is a cure for everything.
