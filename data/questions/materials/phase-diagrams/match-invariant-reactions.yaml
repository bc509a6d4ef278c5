title: Match invariant reactions with their phases
exams: [gate, ese]
difficulty: easy
level: recall
family: invariant-reactions
text: Match each invariant reaction of a binary alloy with the change that takes place on cooling.
pairs:
  headings: [Reaction, Change on cooling]
  of:
    - [Eutectic, A liquid gives two solids]
    - [Eutectoid, A solid gives two other solids]
    - [Peritectic, A liquid and a solid give another solid]
    - [Peritectoid, Two solids give a third solid]
    - [Monotectic, A liquid gives another liquid and a solid]
    - [Syntectic, Two liquids give a solid]
solution: |
  In each, three phases are in equilibrium at one temperature. On cooling:

  - Eutectic, $L \to \alpha + \beta$; eutectoid, $\gamma \to \alpha + \beta$.
  - Peritectic, $L + \alpha \to \beta$; peritectoid, $\alpha + \beta \to \gamma$.
  - Monotectic, $L_1 \to L_2 + \alpha$; syntectic, $L_1 + L_2 \to \alpha$.
