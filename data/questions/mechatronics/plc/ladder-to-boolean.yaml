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
        why: The two operations are interchanged; parallel contacts give OR, and series contacts give AND.
      - text: ${{ p }} + (\bar{ {{ q }} } \cdot {{ r }})$
        why: This puts {{ r }} in series with one branch only; it is in series with both.
      - text: $(\bar{ {{ p }} } + {{ q }}) \cdot \bar{ {{ r }} }$
        why: Every input is inverted; the plain contacts are normally open, and only the slashed one is normally closed.
solution: |
  The contact {{ q }} is normally closed (slashed), so it conducts when its input is off and stands for $\bar{ {{ q }} }$. It is in parallel with {{ p }}, which gives OR, and the pair is in series with {{ r }}, which gives AND. So $Y = ({{ p }} + \bar{ {{ q }} }) \cdot {{ r }}$.
