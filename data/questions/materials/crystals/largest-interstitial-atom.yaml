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
    prompt: The ratio $r/R$ for the largest atom that fits there without strain
    expression: sqrt(4 / square) - 1
    slips:
      - {value: sqrt(4 / (5 - square)) - 1, why: That is for the same site in the other cubic structure.}
      - {value: 2 * (sqrt(4 / square) - 1), why: That is the diameter of the hole over $R$.}
      - {value: sqrt(3 / 2) - 1, why: That is the tetrahedral site of FCC.}
      - {value: sqrt(5 / 3) - 1, why: That is the tetrahedral site of BCC.}
      - {value: sqrt(3) - 1, why: That is the hole at the centre of a simple cubic cell.}
solution: |
  The atoms touch along a {% if square == 2 %}face{% else %}body{% endif %} diagonal, so $a = 4R/\sqrt{ {{ square }} }$. No atom is nearer to the site than the two at the ends of its edge, so $2R + 2r = a$. Hence $r/R = {{ ratio }}$.
examples:
  - source: The distance to the nearest atom of a generated lattice, over half the least spacing.
    givens: {name: BCC, square: 3}
    answers: {ratio: 0.1547005}
