title: Slenderness ratio and the limit of Euler's formula
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 2
text: >
  Define the slenderness ratio of a column. Why does Euler's formula not apply when this ratio is small?
points:
  - of:
      - text: It is the effective length divided by the least radius of gyration of the section.
        terms:
          - length | Le | L | height
          - gyration | L/k | Le/k | L/r | Le/r
      - text: 'The Euler stress would exceed the material''s strength: a short column yields or crushes first.'
        terms:
          - >-
            crush | yield | squash | elastic limit | proportional limit | limit of proportionality | inelastic |
            plastic | direct stress | direct compression | direct compressive | compressive strength
solution: |
  The **slenderness ratio** is the effective length of the column divided by the least radius of gyration of its
  section, $\lambda = L_e/k$.

  Euler's formula assumes that the material stays elastic. At a small ratio its critical stress, $\pi^2E/\lambda^2$,
  exceeds the yield or crushing strength. The column then **yields or crushes** at a lower load than the formula
  predicts.
