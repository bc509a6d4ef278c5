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
  Just below the eutectoid temperature, a slowly cooled plain carbon steel contains {{ ferrite }} proeutectoid ferrite by mass, and the rest is pearlite. Ferrite
  contains {{ low }} carbon and pearlite {{ eutectoid }}.
ask:
  carbon:
    prompt: The carbon content of the steel
    unit: '%'
    decimals: 3
    tolerance: 0.002
    options_between: [0, eutectoid * 1.01]
    slips:
      - {with: {ferrite: 1 - ferrite}, why: The fractions of ferrite and pearlite are interchanged.}
      - {value: (1 - ferrite) * (eutectoid - low), why: 'This is $C_0 - C_\alpha$, the arm of the lever; the carbon content of ferrite must be added to it.'}
      - {value: eutectoid, why: That is the carbon content of the pearlite alone.}
      - {value: (low + eutectoid) / 2, why: The simple mean holds only for equal amounts of ferrite and pearlite.}
solution: |
  The carbon in the steel is the sum of that in its two constituents. With a mass fraction $W$ of proeutectoid ferrite, and carbon contents $C_\alpha$ in ferrite and $C_p$ in pearlite,

  $$C_0 = WC_\alpha + (1 - W)C_p = {{ ferrite|si }} \times {{ low|num }} + (1 - {{ ferrite|si }}) \times {{ eutectoid|num }} = {{ carbon }}$$
examples:
  - source: Root search on the lever rule.
    givens: {ferrite: 40 %, low: 0.02 %, eutectoid: 0.8 %}
    answers: {carbon: 0.488 %}
