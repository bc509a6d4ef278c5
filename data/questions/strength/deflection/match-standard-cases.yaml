title: Match beams with their greatest deflections
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: standard-deflections
text: >
  Each beam has the length $L$ and a uniform flexural rigidity $EI$, and carries a total transverse load
  $W$. Match each case with its maximum deflection due to bending.
pairs:
  headings: [Beam and load, Greatest deflection]
  of:
    - ['Cantilever, point load at the free end', '$WL^3/(3EI)$']
    - ['Cantilever, load spread uniformly', '$WL^3/(8EI)$']
    - ['Cantilever, point load at mid-length', '$5WL^3/(48EI)$']
    - ['Simply supported, point load at mid-span', '$WL^3/(48EI)$']
    - ['Simply supported, load spread uniformly', '$5WL^3/(384EI)$']
    - ['Both ends fixed, point load at mid-span', '$WL^3/(192EI)$']
    - ['Both ends fixed, load spread uniformly', '$WL^3/(384EI)$']
solution: |
  Integrate $EI\,y'' = M$ twice and apply the end conditions. As multiples of $WL^3/(EI)$:

  | Beam | Point load at the middle | Uniform load | Point load at the end |
  |---|---|---|---|
  | Cantilever | 5/48 | 1/8 | 1/3 |
  | Simply supported | 1/48 | 5/384 | |
  | Both ends fixed | 1/192 | 1/384 | |
