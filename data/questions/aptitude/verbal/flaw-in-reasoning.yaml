title: The flaw in a short argument
exams: [gate]
difficulty: medium
level: direct
pools:
  - prompt: |
      Whenever the bearing is dry, the machine squeals. The machine is squealing now. So the bearing must
      be dry.

      Which one of the following best describes the flaw in this reasoning?
    right: [It overlooks other possible causes of the squeal.]
    wrong:
      - text: It overlooks that a dry bearing may sometimes be silent.
        why: The first sentence rules that out.
      - text: It relies on the opinion of an unqualified person.
        why: No opinion is cited.
      - text: It assumes that all machines have bearings.
        why: Only one machine is discussed.
    solution: A dry bearing is said to be enough for a squeal, not to be needed for one.
  - prompt: |
      We asked passengers on the night train whether they mind travelling at night, and few did. So few
      people in the country mind travelling at night.

      Which one of the following best describes the flaw in this reasoning?
    right: [It generalises from a group that is unlikely to be typical.]
    wrong:
      - text: It mistakes the effect of travelling at night for its cause.
        why: No cause is claimed.
      - text: It uses the word "night" in two senses.
        why: The word has one sense throughout.
      - text: It attacks the passengers instead of their views.
        why: Nobody is attacked.
    solution: Those who mind night travel are the least likely to be on that train.
  - prompt: |
      Every part of this machine is light enough for one person to lift. So one person can lift the
      machine.

      Which one of the following best describes the flaw in this reasoning?
    right: [It assumes that the whole has a property of each part.]
    wrong:
      - text: It assumes that each part has a property of the whole.
        why: The argument runs the other way.
      - text: It draws on too small a sample of the parts.
        why: The premise covers every part.
      - text: It merely repeats its premise as its conclusion.
        why: The conclusion is a different claim.
    solution: Many light parts can make a heavy whole.
  - prompt: |
      More accidents happen in daylight than in the dark. So a kilometre of driving is more dangerous by
      day than by night.

      Which one of the following best describes the flaw in this reasoning?
    right: [It ignores how much driving is done at each time.]
    wrong:
      - text: It ignores that some accidents do happen in the dark.
        why: The premise allows for those.
      - text: It assumes that every accident is the driver's fault.
        why: Fault plays no part in the argument.
      - text: It relies on a single striking example.
        why: It relies on totals.
    solution: A count of accidents gives no risk until it is divided by the distance driven.
