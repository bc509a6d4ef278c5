title: Boolean expression of a ladder rung
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  wiring:
    rows:
      - {names: ABCY, closed: B, p: A, q: B, r: C}
      - {names: ACBY, closed: C, p: A, q: C, r: B}
      - {names: BCAY, closed: C, p: B, q: C, r: A}
      - {names: CABY, closed: A, p: C, q: A, r: B}
figure: mechatronics.ladders.rung
text: |
  The figure shows one rung of a ladder program.
pools:
  - prompt: The output $Y$ is
    right:
      - text: $({{ p }} + \bar{ {{ q }} }) \cdot {{ r }}$
    wrong:
      - text: $({{ p }} + {{ q }}) \cdot {{ r }}$
        why: The slashed contact is normally closed, so its input is complemented.
      - text: $({{ p }} \cdot \bar{ {{ q }} }) + {{ r }}$
        why: Parallel contacts give OR, and series contacts AND.
      - text: ${{ p }} + (\bar{ {{ q }} } \cdot {{ r }})$
        why: The last contact is in series with both branches.
      - text: $(\bar{ {{ p }} } + {{ q }}) \cdot \bar{ {{ r }} }$
        why: The plain contacts are normally open, and the slashed one normally closed.
solution: |
  Parallel contacts give OR, series contacts give AND, and a slashed contact conducts when its input is off. So $Y = ({{ p }} + \bar{ {{ q }} }) \cdot {{ r }}$.
