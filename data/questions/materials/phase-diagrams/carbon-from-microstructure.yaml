title: Carbon content of a steel from its microstructure
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: iron-carbon
givens:
  ferrite: {from: 15, to: 80, step: 1, unit: '%'}
  low: {of: [0.02, 0.022, 0.025], unit: '%'}
  eutectoid: {of: [0.76, 0.77, 0.8], unit: '%'}
let:
  carbon: {formula: ferrite * low + (1 - ferrite) * eutectoid, unit: '%'}
text: >
  Just below the eutectoid temperature, a slowly cooled plain carbon steel holds {{ ferrite }} proeutectoid ferrite by mass, and the rest is pearlite. Ferrite
  holds {{ low }} carbon and pearlite {{ eutectoid }}.
ask:
  carbon:
    prompt: The carbon content of the steel
    unit: '%'
    decimals: 3
    tolerance: 0.002
    options_between: [0, eutectoid * 1.01]
    slips:
      - {with: {ferrite: 1 - ferrite}, why: The fractions of ferrite and pearlite are interchanged.}
      - {value: (1 - ferrite) * (eutectoid - low), why: 'That is measured from the ferrite end of the tie line, not from zero.'}
      - {value: eutectoid, why: That is the carbon content of the pearlite alone.}
      - {value: (low + eutectoid) / 2, why: The two constituents are not present in equal amounts.}
solution: |
  The carbon is shared between the two constituents, so

  $$C_0 = \frac{ {{ ferrite|num }} \times {{ low|num }} + (100 - {{ ferrite|num }}) \times {{ eutectoid|num }} }{100} = {{ carbon }}$$
examples:
  - source: Root search on the lever rule.
    givens: {ferrite: 40 %, low: 0.02 %, eutectoid: 0.8 %}
    answers: {carbon: 0.488 %}
