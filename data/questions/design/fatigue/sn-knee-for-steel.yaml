title: The knee of the S–N curve of steel
exams: [gate, ssc]
difficulty: easy
level: recall
family: sn-curve
text: Polished specimens of a plain carbon steel are tested in rotating bending, and their S–N curve is drawn on log–log axes.
pools:
  - prompt: The curve levels off at a life of about
    right: ['$10^6$ cycles']
    wrong:
      - {text: '$10^2$ cycles', why: 'That is low-cycle fatigue, at stresses near the ultimate strength.'}
      - {text: '$10^3$ cycles', why: 'That is the usual boundary between low-cycle and high-cycle fatigue.'}
      - {text: '$10^4$ cycles', why: The fatigue strength is still falling steadily there.}
      - {text: '$10^9$ cycles', why: The knee for steel comes about a thousand times sooner.}
      - {text: '$10^{10}$ cycles', why: That is far beyond the knee and the length of an ordinary test.}
  - prompt: The stress at which the curve levels off, near $10^6$ cycles, is called the
    right: [endurance limit]
    wrong:
      - {text: elastic limit, why: That is found in a static test and marks the start of permanent strain.}
      - {text: proof stress, why: That is the static stress which leaves a stated permanent strain.}
      - {text: creep limit, why: Creep is slow strain under a steady load at high temperature.}
      - {text: proportional limit, why: That is where the static stress–strain curve stops being straight.}
      - {text: rupture strength, why: 'That is a stress at fracture under a steady load, not one that is survived.'}
  - prompt: Beyond about $10^6$ cycles, the curve
    right: [runs nearly level at a stress below the yield strength]
    wrong:
      - {text: keeps falling with the same slope as before, why: Steel shows a knee; aluminium alloys are the ones that keep falling.}
      - {text: falls more steeply until the stress is zero, why: The curve flattens at the knee; it does not steepen.}
      - {text: rises slowly towards the yield strength, why: A longer life does not go with a higher stress.}
      - {text: runs nearly level at the ultimate tensile strength, why: The level part lies at about half the ultimate strength.}
      - {text: runs nearly level at a tenth of the ultimate strength, why: For polished steel the level is about half the ultimate strength.}
solution: >
  The fatigue strength of steel falls as the life rises from $10^3$ to about $10^6$ cycles. There the curve
  has a knee and becomes level. That stress, roughly half the ultimate strength, is the endurance limit:
  below it the life is taken to be unlimited.
solution_figure: design.fatigue.sn_curve
