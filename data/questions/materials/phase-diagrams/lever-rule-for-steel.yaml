title: Lever rule for a hypoeutectoid steel
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
family: iron-carbon
givens:
  carbon: {from: 0.25, to: 0.65, step: 0.01, unit: '%'}
  ferrite_carbon: {of: [0.02, 0.022, 0.025], unit: '%'}
  eutectoid_carbon: {of: [0.76, 0.77, 0.8], unit: '%'}
  cementite_carbon: 6.67 %
solver: materials.phase_diagrams.hypoeutectoid_steel
spare: [cementite_carbon]  # A trap for pearlite, whose lever ends at the eutectoid composition.
text: >
  A plain carbon steel with {{ carbon }} carbon is cooled very slowly from the austenite region to
  just below the eutectoid temperature. At that temperature ferrite holds {{ ferrite_carbon }}
  carbon and cementite {{ cementite_carbon }}, and the eutectoid composition is
  {{ eutectoid_carbon }} carbon. All percentages are by mass.
ask:
  pearlite:
    prompt: The mass fraction of pearlite in the steel
    unit: '%'
    decimals: 1
    marks: 3
    within: [0, 100]
    slips:
      - value: proeutectoid_ferrite
        why: That is the proeutectoid ferrite; each amount goes with the opposite arm of the lever.
      - value: cementite
        why: That is the cementite; the lever for pearlite ends at the eutectoid composition.
      - value: 1 - cementite
        why: That is the total ferrite, found with the lever that runs to cementite.
      - value: eutectoid_ferrite
        why: That is only the ferrite in the pearlite, which holds cementite too.
  proeutectoid_ferrite:
    prompt: The mass fraction of proeutectoid ferrite in the steel
    unit: '%'
    decimals: 1
    marks: 1
    follows: 1 - pearlite
  cementite: {prompt: The mass fraction of cementite in the steel, unit: '%', decimals: 2}
  eutectoid_ferrite:
    prompt: The mass of the ferrite within the pearlite, as a fraction of the whole steel,
    unit: '%'
    decimals: 1
    follows: pearlite - cementite
parts:
  - prompt: Sketch the eutectoid region of the iron–iron carbide diagram, and mark this steel on it.
    points:
      - sketch: true
        of:
          - The phase fields round the eutectoid point, with the composition of the steel marked.
    answer: >
      The $A_3$ and $A_{cm}$ lines bound the austenite field and meet at the eutectoid point, on the horizontal $A_1$ line. The steel lies to the left of this point,
      so on cooling it crosses the field of ferrite and austenite, and then enters that of ferrite and cementite.
  - prompt: Determine the percentages of pearlite and of proeutectoid ferrite.
    asks: [pearlite, proeutectoid_ferrite]
  - prompt: What percentages of the steel are cementite and eutectoid ferrite?
    asks: [cementite, eutectoid_ferrite]
solution: |
  Just above the eutectoid temperature the steel is ferrite and austenite of eutectoid composition.
  All this austenite becomes pearlite[[not long: , so the carbon content of cementite does not matter]]. With $C_0$, $C_\alpha$ and $C_e$ the carbon contents of the steel, the ferrite and the eutectoid, the lever rule gives

  $$W_p = \frac{C_0 - C_\alpha}{C_e - C_\alpha} = \frac{ {{ carbon|num }} - {{ ferrite_carbon|num }} }{ {{ eutectoid_carbon|num }} - {{ ferrite_carbon|num }} } = {{ pearlite }}$$
  ---
  The rest is proeutectoid ferrite: $100 - {{ pearlite|num }} = {{ proeutectoid_ferrite }}$.
  ---
  Just below the eutectoid temperature the tie line runs from ferrite to cementite, of carbon content $C_c$. The fraction of cementite is

  $$W_c = \frac{C_0 - C_\alpha}{C_c - C_\alpha} = \frac{ {{ carbon|num }} - {{ ferrite_carbon|num }} }{ {{ cementite_carbon|num }} - {{ ferrite_carbon|num }} } = {{ cementite }}$$
  ---
  All the cementite is in the pearlite, so the ferrite there is
  ${{ pearlite|num }} - {{ cementite|num }} = {{ eutectoid_ferrite }}$ of the steel.
solution_figure: materials.phase_diagrams.eutectoid_corner
examples:
  - source: Balances of total mass and of carbon, solved with numpy for the steel and for its pearlite.
    givens: {carbon: 0.4 %, ferrite_carbon: 0.02 %, eutectoid_carbon: 0.8 %, cementite_carbon: 6.67 %}
    answers: {pearlite: 48.718 %, proeutectoid_ferrite: 51.282 %, cementite: 5.7143 %, eutectoid_ferrite: 43.004 %}
