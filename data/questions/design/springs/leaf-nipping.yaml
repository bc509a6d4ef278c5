title: Nipping of a leaf spring
exams: [diploma, rpsc]
level: recall
text: Why is a laminated leaf spring nipped? Explain how nipping is done and how it works.
points:
  - of:
      - text: Without it, the full-length leaves are stressed 1.5 times as much as the graduated leaves.
        terms: [full length | full-length, '1.5 | 50']
      - text: The full-length leaves are formed to a larger radius, leaving a gap, the nip, before assembly.
        terms: [radius | curvature, gap]
      - text: Tightening the centre bolt closes the gap and pre-stresses the full-length leaves against the working stress.
        terms: [bolt | clip | clips | tightening, pre-stress | prestress | initial stress | opposite]
      - text: At full load all the leaves are then equally stressed.
        terms: [equal | equally | same | uniform | equalise]
solution: |
  When all the leaves have the same thickness and curvature, the extra full-length leaves carry 1.5 times the bending
  stress of the graduated leaves. The material of the graduated leaves is then not fully used.

  To correct this, the full-length leaves are formed to a larger radius than the graduated ones. Before assembly there is a gap $C$
  between them at the centre, called the **nip**. Tightening the centre bolt closes it. This gives the full-length leaves an initial
  stress opposite to their working stress, and the graduated leaves one in the same sense as theirs. With the right nip, all the leaves reach
  the same stress at full load.

  The other way to even out the stresses is to make the full-length leaves thinner.
solution_figure: design.springs.nip
