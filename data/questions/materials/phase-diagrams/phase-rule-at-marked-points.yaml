title: Phases and degrees of freedom at marked points
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  fourth: {of: [solid, liquidus]}
text: >
  The figure shows a binary phase diagram at fixed pressure. L is the liquid, and $F$ is the number of degrees of freedom.
figure: materials.diagrams.marked_eutectic
pools:
  - prompt: Which statement is correct?
    right:
      - {text: 'At P there is one phase, and $F = 2$.', why: 'P is in the liquid field, so $N = 1$ and $F = 3 - 1 = 2$.', tag: p}
      - {text: 'At Q, liquid and $\alpha$ coexist, and $F = 1$.', why: 'Q lies between the liquid and $\alpha$ fields, so $N = 2$ and $F = 3 - 2 = 1$.', tag: q}
      - {text: 'At R three phases can coexist, and then $F = 0$.', why: 'R is the eutectic point, where liquid, $\alpha$ and $\beta$ coexist, so $F = 3 - 3 = 0$.', tag: r}
      - {text: 'At S, $\alpha$ and $\beta$ coexist, and $F = 1$.', why: 'S lies between the $\alpha$ and $\beta$ fields, so $N = 2$ and $F = 3 - 2 = 1$.', tag: s, when: fourth == 'solid'}
      - {text: At S the first crystals of $\beta$ form on cooling., why: 'S is on the liquidus on the $\beta$ side of the eutectic, where a second phase, $\beta$, first appears.', tag: s, when: fourth == 'liquidus'}
    wrong:
      - {text: 'At P there is one phase, and $F = 3$.', why: 'This uses $F = C - N + 2$; with the pressure fixed, $F = 3 - 1 = 2$.', tag: p}
      - {text: 'At Q, liquid and $\beta$ coexist, and $F = 1$.', why: 'The tie line through Q ends on the $\alpha$ field, so the solid is $\alpha$, not $\beta$.', tag: q}
      - {text: 'At Q there are two phases, and $F = 2$.', why: 'This uses $F = C - N + 2$; with the pressure fixed, $F = 3 - 2 = 1$.', tag: q}
      - {text: 'At R three phases can coexist, and then $F = 1$.', why: 'This uses $F = C - N + 2$; with the pressure fixed, $F = 3 - 3 = 0$.', tag: r}
      - {text: 'At S there is one solid phase, and $F = 2$.', why: 'S lies between the $\alpha$ and $\beta$ fields, so there are two phases and $F = 1$.', tag: s, when: fourth == 'solid'}
      - {text: At S the last liquid freezes on cooling., why: 'S is on the liquidus, where freezing begins; it ends at a lower temperature.', tag: s, when: fourth == 'liquidus'}
solution: |
  The number of phases $N$ at a point is read from the field or line on which it lies. At fixed pressure, with $C = 2$ components, the phase rule is $F = C - N + 1 = 3 - N$.
