title: Choosing an idealised stress-strain diagram
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
givens:
  model: {of: [rigid and perfectly plastic, elastic and perfectly plastic, rigid and linearly hardening, elastic and linearly hardening]}
pools:
  - prompt: Which stress-strain diagram is that of a material idealised as {{ model }}?
    figure: materials.behaviour.ideal_option
    right:
      - {variant: rigid-flat, when: model == 'rigid and perfectly plastic'}
      - {variant: elastic-flat, when: model == 'elastic and perfectly plastic'}
      - {variant: rigid-rising, when: model == 'rigid and linearly hardening'}
      - {variant: elastic-rising, when: model == 'elastic and linearly hardening'}
    wrong:
      - {variant: rigid-flat, why: That is rigid and perfectly plastic., when: model != 'rigid and perfectly plastic'}
      - {variant: elastic-flat, why: That is elastic and perfectly plastic., when: model != 'elastic and perfectly plastic'}
      - {variant: rigid-rising, why: That is rigid and linearly hardening., when: model != 'rigid and linearly hardening'}
      - {variant: elastic-rising, why: That is elastic and linearly hardening., when: model != 'elastic and linearly hardening'}
solution: |
  A rigid material has no strain before it yields, so its line starts up the stress axis; an elastic one starts on a slope. After yield, a perfectly plastic material flows at constant stress, while a hardening one needs a rising stress.
