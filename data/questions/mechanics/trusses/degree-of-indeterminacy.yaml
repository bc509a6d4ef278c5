title: Degree of indeterminacy of a plane truss
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  joints: {from: 6, to: 24, step: 1, exact: true}
  extra: {from: 1, to: 4, step: 1, exact: true}
  rollers: {of: [1, 2, 3], exact: true}
  members: {formula: 2 * joints - 3 + extra, exact: true}
let:
  reactions: 2 + rollers
  degree: members + reactions - 2 * joints
text: >
  A stable plane pin-jointed truss has {{ members }} members and {{ joints }} joints. It rests on one hinge and
  {% if rollers == 1 %}one roller{% elif rollers == 2 %}two rollers{% else %}three rollers{% endif %}.
ask:
  degree:
    prompt: The total degree of static indeterminacy
    decimals: 0
    tolerance: exact
    options_between: [-1, 60]
    slips:
      - {value: degree - 1, why: 'This counts one reaction component at the hinge, which gives two.'}
      - {value: degree + rollers, why: 'This counts two reaction components at a roller, which gives only one.'}
      - {value: members - 2 * joints + 3, why: That counts the surplus members but not the surplus reactions.}
      - {value: degree + 1, why: 'This counts three reaction components at the hinge, which exerts no moment and gives only two.'}
      - {value: degree + 3, why: 'This subtracts $2j - 3$ from $m + r$; with all the reactions counted as unknowns, all $2j$ equations must be subtracted.'}
      - {value: rollers - 1, why: That counts the surplus reactions only.}
solution: |
  The hinge gives two reaction components and each roller one, so $r = 2 + {{ rollers }} = {{ reactions }}$. The unknowns are these and the $m$ member forces, and each of the $j$ joints gives two equations. The degree of indeterminacy is the excess of unknowns over equations:

  $$m + r - 2j = {{ members }} + {{ reactions }} - 2 \times {{ joints }} = {{ degree }}$$
examples:
  - source: The members beyond a simple truss, plus the reactions beyond three.
    givens: {joints: 22, extra: 4, rollers: 2, members: 45}
    answers: {degree: 5}
