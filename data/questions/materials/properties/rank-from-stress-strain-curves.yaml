title: Ranking materials from their stress-strain curves
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  names:
    rows:
      - {stiff: P, strong: Q, ductile: R}
      - {stiff: P, strong: R, ductile: Q}
      - {stiff: Q, strong: P, ductile: R}
      - {stiff: Q, strong: R, ductile: P}
      - {stiff: R, strong: P, ductile: Q}
      - {stiff: R, strong: Q, ductile: P}
text: >
  The figure shows the engineering stress-strain curves of three materials, each up to fracture.
figure: materials.behaviour.three_curves
pools:
  - prompt: Which statement is correct?
    right:
      - {text: '{{ stiff }} is the stiffest.', why: Its initial slope is the steepest., tag: stiffness}
      - {text: '{{ strong }} has the highest tensile strength.', why: Its curve rises highest., tag: strength}
      - {text: '{{ ductile }} is the most ductile.', why: It breaks at the greatest strain., tag: ductility}
      - {text: '{{ strong }} is the toughest.', why: It has the greatest area under its curve., tag: toughness}
    wrong:
      - {text: '{{ strong }} is the stiffest.', why: 'Stiffness is the initial slope, not the height.', tag: stiffness}
      - {text: '{{ stiff }} has the highest tensile strength.', why: 'It is steep, but breaks at a lower stress than {{ strong }}.', tag: strength}
      - {text: '{{ stiff }} is more ductile than {{ strong }}.', why: It breaks with no plastic strain., tag: ductility}
      - {text: '{{ ductile }} is the toughest.', why: 'It stretches furthest, but the area under its curve is smaller than that of {{ strong }}.', tag: toughness}
      - {text: '{{ stiff }} is tougher than {{ ductile }}.', why: It has the least area under its curve.}
solution: |
  Stiffness is the initial slope, which is greatest for {{ stiff }}. Strength is the height and toughness the area under the curve, both greatest for {{ strong }}. Ductility is the plastic strain at fracture, greatest for {{ ductile }}.
