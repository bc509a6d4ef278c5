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
      - {text: '{{ stiff }} is the stiffest.', why: 'Stiffness is measured by the initial slope of the curve, and that of {{ stiff }} is the steepest.', tag: stiffness}
      - {text: '{{ strong }} has the highest tensile strength.', why: 'Tensile strength is the maximum stress on the curve, and the curve of {{ strong }} rises highest.', tag: strength}
      - {text: '{{ ductile }} is the most ductile.', why: 'Ductility is measured by the plastic strain at fracture, which is highest for {{ ductile }}.', tag: ductility}
      - {text: '{{ strong }} is the toughest.', why: 'Toughness is the energy absorbed up to fracture, or the area under the curve, which is largest for {{ strong }}.', tag: toughness}
    wrong:
      - {text: '{{ strong }} is the stiffest.', why: 'Stiffness is the initial slope, not the height, and the slope of {{ stiff }} is steeper.', tag: stiffness}
      - {text: '{{ stiff }} has the highest tensile strength.', why: 'The curve of {{ stiff }} is steep, but it ends at a lower stress than {{ strong }} reaches.', tag: strength}
      - {text: '{{ stiff }} is more ductile than {{ strong }}.', why: 'Ductility is plastic strain before fracture, and {{ stiff }} breaks with none.', tag: ductility}
      - {text: '{{ ductile }} is the toughest.', why: 'It stretches furthest, but the area under its curve is smaller than that of {{ strong }}.', tag: toughness}
      - {text: '{{ stiff }} is tougher than {{ ductile }}.', why: 'Toughness is the area under the curve, which is smallest for {{ stiff }}.'}
solution: |
  Each of these properties is read from a different feature of the stress-strain curve: its initial slope, its height, its extent or its area.
