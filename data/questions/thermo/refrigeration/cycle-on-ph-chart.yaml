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
      - {variant: both, why: That cycle has both subcooling and superheat., when: cycle != 'both'}
      - {variant: subcooling, why: That cycle has subcooling only., when: cycle != 'subcooling'}
      - {variant: superheat, why: That cycle has superheat only., when: cycle != 'superheat'}
      - {variant: neither, why: That is the simple saturated cycle.}
solution: |
  Subcooling moves the top left corner to the left of the saturated-liquid line. Superheat moves the bottom right corner to the right of the saturated-vapour line.
