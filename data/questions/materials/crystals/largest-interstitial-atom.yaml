title: Largest atom in an interstitial site
exams: [gate, ese]
difficulty: medium
level: multi-step
family: cubic-cells
givens:
  lattice:
    rows:
      - {name: FCC, square: 2}
      - {name: BCC, square: 3}
let:
  ratio: (4 / sqrt(square) / 2 - 1)
unprinted: [square]
text: >
  The atoms of a metal with the {{ name }} structure are touching hard spheres of radius $R$. The cross marks an interstitial site at the middle of a cell
  edge; the atoms are drawn small for clarity.
figure: materials.structure.edge_site
ask:
  ratio:
    prompt: For the largest atom, of radius $r$, that fits in this site without distorting the lattice, the ratio $r/R$
    expression: sqrt(4 / square) - 1
    slips:
      - {value: sqrt(4 / (5 - square)) - 1, why: 'This takes the atoms as touching along the {% if square == 2 %}body diagonal, as in BCC; in FCC they touch along the face{% else %}face diagonal, as in FCC; in BCC they touch along the body{% endif %} diagonal.'}
      - {value: 2 * (sqrt(4 / square) - 1), why: This takes the gap $a - 2R$ on the edge as the radius $r$; the gap is the diameter $2r$.}
      - {value: sqrt(3 / 2) - 1, why: 'This uses $R + r = \sqrt3\,a/4$ with $a = 4R/\sqrt2$, which holds for the tetrahedral site of FCC. At the middle of an edge, $R + r = a/2$.'}
      - {value: sqrt(5 / 3) - 1, why: 'This uses $R + r = \sqrt5\,a/4$ with $a = 4R/\sqrt3$, which holds for the tetrahedral site of BCC. At the middle of an edge, $R + r = a/2$.'}
      - {value: sqrt(3) - 1, why: 'This uses $R + r = \sqrt3\,a/2$ with $a = 2R$, which holds for the centre of a simple cubic cell. At the middle of an edge, $R + r = a/2$.'}
solution: |
  In {{ name }} the atoms touch along a {% if square == 2 %}face{% else %}body{% endif %} diagonal of the cell of side $a$, so $\sqrt{ {{ square }} }\,a = 4R$. No atom is nearer to the site than the two at the ends of its edge, so the largest interstitial atom just touches these:

  $$R + r = \frac{a}{2} = \frac{2R}{\sqrt{ {{ square }} } }$$

  Dividing by $R$, $r/R = 2/\sqrt{ {{ square }} } - 1 = {{ ratio }}$.
examples:
  - source: The distance to the nearest atom of a generated lattice, over half the least spacing.
    givens: {name: BCC, square: 3}
    answers: {ratio: 0.1547005}
