title: View factor and its rules
exams: [rpsc, ese]
difficulty: easy
level: recall
family: self-view-factor
text: |
  Define the radiation view factor, and state the reciprocity and summation rules.
points:
  - each: 1
    of:
      - text: The fraction of the radiation leaving one surface that strikes another.
        terms: [fraction | share | proportion | ratio, strikes | reaches | intercepted | falls | incident]
      - text: 'Reciprocity: area times view factor is the same both ways.'
        terms: [area | A1F12 | A1]
      - text: 'Summation: the factors from a surface of an enclosure add up to 1.'
        terms: [unity | add up to 1 | add up to one | equal to 1 | equals 1 | is 1 | is one | equal to one]
solution: |
  The view factor $F_{ij}$ is the fraction of the radiation leaving surface $i$ that strikes surface $j$ directly.

  **Reciprocity:** the area times the view factor is the same both ways, $A_iF_{ij} = A_jF_{ji}$.

  **Summation:** in an enclosure, the factors from one surface to all surfaces, itself included, add up to unity.
