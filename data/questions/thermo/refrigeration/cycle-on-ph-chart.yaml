title: Subcooling and superheat on the p–h chart
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
text: In a vapour-compression cycle, the liquid reaches the expansion valve {% if cycle == 'superheat' %}saturated{% else
  %}subcooled{% endif %}, and the vapour enters the compressor {% if cycle == 'subcooling' %}dry saturated{% else %}superheated{%
  endif %}.
givens:
  cycle:
    of: [both, subcooling, superheat]
pools:
  - prompt: Which one of the following is its $p$–$h$ diagram?
    figure: thermo.cycle_charts.refrigeration_option
    right:
      - {variant: both, when: cycle == 'both'}
      - {variant: subcooling, when: cycle == 'subcooling'}
      - {variant: superheat, when: cycle == 'superheat'}
    wrong:
      - {variant: both, why: 'In that plot both the liquid corner and the suction corner lie outside the dome, so it has both subcooling and superheat.', when: cycle != 'both'}
      - {variant: subcooling, why: 'In that plot the liquid corner lies left of the dome and the suction corner on it, so it has subcooling only.', when: cycle != 'subcooling'}
      - {variant: superheat, why: 'In that plot the suction corner lies right of the dome and the liquid corner on it, so it has superheat only.', when: cycle != 'superheat'}
      - {variant: neither, why: 'In that plot both corners lie on the saturation lines, so it has neither subcooling nor superheat.'}
solution: |
  The top left corner of the cycle is the inlet of the expansion valve. {% if cycle == 'superheat' %}The liquid is saturated, so this corner lies on{% else %}The liquid is subcooled, so this corner lies to the left of{% endif %} the saturated-liquid line. The bottom right corner is the compressor inlet. {% if cycle == 'subcooling' %}The vapour is dry saturated, so this corner lies on{% else %}The vapour is superheated, so this corner lies to the right of{% endif %} the saturated-vapour line.
