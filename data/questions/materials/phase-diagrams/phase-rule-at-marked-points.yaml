title: Phases and degrees of freedom at marked points
exams: [gate, ese]
difficulty: easy
level: direct
text: >
  The figure shows a binary phase diagram at fixed pressure. L is the liquid, and $F$ is the number of degrees of freedom.
figure: materials.diagrams.marked_eutectic
pools:
  - prompt: Which statement is correct?
    right:
      - {text: 'At P there is one phase, and $F = 2$.', why: P is in the liquid field., tag: p}
      - {text: 'At Q, liquid and $\alpha$ coexist, and $F = 1$.', why: Q lies between those two fields., tag: q}
      - {text: 'At R three phases can coexist, and then $F = 0$.', why: R is the eutectic point., tag: r}
      - {text: 'At S, $\alpha$ and $\beta$ coexist, and $F = 1$.', why: S lies between the two solid fields., tag: s}
      - {text: At U the first crystals of $\beta$ form on cooling., why: U is on the liquidus of $\beta$., tag: u}
    wrong:
      - {text: 'At P there is one phase, and $F = 3$.', why: Fixing the pressure removes one degree of freedom., tag: p}
      - {text: 'At Q, liquid and $\beta$ coexist, and $F = 1$.', why: The tie line through Q ends on the $\alpha$ field., tag: q}
      - {text: 'At Q there are two phases, and $F = 2$.', why: Choosing the temperature fixes both compositions., tag: q}
      - {text: 'At R three phases can coexist, and then $F = 1$.', why: Three phases leave no freedom at fixed pressure., tag: r}
      - {text: 'At S there is one solid phase, and $F = 2$.', why: A eutectic mixture is two phases., tag: s}
      - {text: At U the last liquid freezes on cooling., why: Freezing begins on the liquidus., tag: u}
solution: |
  At fixed pressure, $F = C - N + 1 = 3 - N$ for $C = 2$ components and $N$ phases. Point P is liquid alone, Q is liquid and $\alpha$, and S is $\alpha$ and $\beta$. At the eutectic point R all three coexist. U is on the liquidus, where $\beta$ begins to form.
