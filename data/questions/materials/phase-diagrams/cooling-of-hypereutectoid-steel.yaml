title: Slow cooling of a hypereutectoid steel
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: iron-carbon
givens:
  carbon: {from: 1, to: 1.6, step: 0.05, unit: '%', exact: true}
  eutectoid: {of: [0.76, 0.77, 0.8], unit: '%', exact: true}
  mass: {from: 2, to: 10, step: 1, unit: kg}
  low: 0.02 %
  high: 6.67 %
let:
  network: {formula: mass * (carbon - eutectoid) / (high - eutectoid), unit: kg}
  pearlite: {formula: mass - network, unit: kg}
  ferrite: {formula: mass * (high - carbon) / (high - low), unit: kg}
  inside: {formula: pearlite - ferrite, unit: kg}
forms: [long]
text: >
  A {{ mass }} bar of steel with {{ carbon }} carbon is cooled slowly from the austenite field to just below the eutectoid temperature. The eutectoid contains
  {{ eutectoid }} carbon, ferrite {{ low }} and cementite {{ high }}.
ask:
  network:
    prompt: The mass of proeutectoid cementite
    unit: kg
    decimals: 4
    marks: 2
    slips:
      - {value: mass - ferrite, why: That includes the cementite in the pearlite.}
      - {value: pearlite, why: That is the pearlite.}
      - {value: mass * (carbon - eutectoid) / high, why: The arm is divided by the length of the tie line.}
  pearlite:
    prompt: The mass of pearlite
    unit: kg
    decimals: 2
    marks: 1
    follows: mass - network
  ferrite:
    prompt: The mass of ferrite
    unit: kg
    decimals: 2
  inside:
    prompt: The mass of cementite in the pearlite
    unit: kg
    decimals: 3
    follows: pearlite - ferrite
parts:
  - prompt: Describe the changes of structure during the cooling.
    points:
      - each: 1.5
        of:
          - {text: 'Below the upper critical line, cementite forms at the austenite grain boundaries.', terms: [boundaries | boundary | network]}
          - {text: The remaining austenite reaches the eutectoid composition and turns into layers of ferrite and cementite., terms: [layers | lamellar
                | lamellae]}
    answer: |
      1. Above the upper critical ($A_{cm}$) line the steel is wholly austenite, with all its carbon in solution.
      2. Below this line the austenite is saturated. Proeutectoid cementite separates at the grain boundaries, where it forms a network, and the carbon content of the austenite falls along the line.
      3. At about 727 °C the remaining austenite has the eutectoid composition. It changes at constant temperature into pearlite, which is alternate layers of ferrite and cementite.

      The final structure is grains of pearlite surrounded by a network of cementite.
  - prompt: Calculate the masses of proeutectoid cementite and of pearlite.
    asks: [network, pearlite]
  - prompt: Determine the masses of ferrite and of cementite within the pearlite.
    asks: [ferrite, inside]
  - prompt: Explain why this structure has poor machinability, and suggest a remedy.
    points:
      - each: 1
        of:
          - {text: The continuous cementite is hard and brittle., terms: [brittle | hard]}
          - {text: Spheroidising breaks it into rounded particles., terms: [spheroidising | spheroidizing | spheroidise]}
    answer: >
      The continuous cementite is hard and brittle, and the tool must cut through it, so the tool wears rapidly. The remedy is spheroidising: the steel is held for several hours just below the eutectoid temperature. The cementite becomes rounded particles in soft ferrite, and the tool then cuts mainly ferrite.
solution: |
  Just above the eutectoid temperature the tie line runs from austenite ($C_e$) to cementite ($C_c$). For a mass $m$ of steel of carbon content $C_0$, the lever rule gives the proeutectoid cementite as

  $$m\,\frac{C_0 - C_e}{C_c - C_e} = {{ mass|num }} \times \frac{ {{ carbon|num }} - {{ eutectoid|num }} }{ {{ high|num }} - {{ eutectoid|num }} } = {{ network }}$$
  ---
  The rest is austenite, all of which becomes pearlite: ${{ mass|num }} - {{ network|num }} = {{ pearlite }}$.
  ---
  Just below the eutectoid temperature the tie line runs from ferrite ($C_\alpha$) to cementite. The mass of ferrite is

  $$m\,\frac{C_c - C_0}{C_c - C_\alpha} = {{ mass|num }} \times \frac{ {{ high|num }} - {{ carbon|num }} }{ {{ high|num }} - {{ low|num }} } = {{ ferrite }}$$
  ---
  All this ferrite is in the pearlite, so the cementite in the pearlite is ${{ pearlite|num }} - {{ ferrite|num }} = {{ inside }}$.
examples:
  - source: The balances of mass and carbon, solved as a linear system.
    givens: {carbon: 1.2 %, eutectoid: 0.8 %, mass: 5 kg}
    answers: {network: 0.3407155 kg, pearlite: 4.659284 kg, ferrite: 4.112782 kg, inside: 0.5465025 kg}
