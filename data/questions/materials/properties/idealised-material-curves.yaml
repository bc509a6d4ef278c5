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
      - {variant: rigid-flat, why: 'With no strain before yield and a constant stress after it, this is rigid and perfectly plastic.', when: model != 'rigid and perfectly plastic'}
      - {variant: elastic-flat, why: 'With an initial slope and then a constant stress, this is elastic and perfectly plastic.', when: model != 'elastic and perfectly plastic'}
      - {variant: rigid-rising, why: 'With no strain before yield and a rising stress after it, this is rigid and linearly hardening.', when: model != 'rigid and linearly hardening'}
      - {variant: elastic-rising, why: 'With an initial slope and then a more slowly rising stress, this is elastic and linearly hardening.', when: model != 'elastic and linearly hardening'}
solution: |
  {% if model == 'rigid and perfectly plastic' or model == 'rigid and linearly hardening' %}A rigid material has no strain before it yields, so its diagram starts along the stress axis.{% else %}An elastic material has a strain proportional to the stress before it yields, so its diagram starts as an inclined line through the origin.{% endif %}
  {% if model == 'rigid and perfectly plastic' or model == 'elastic and perfectly plastic' %}Being perfectly plastic, it then flows at constant stress, so the line becomes horizontal.{% else %}Being linearly hardening, it then needs a steadily rising stress, so the diagram continues as a straight line of small slope.{% endif %}
