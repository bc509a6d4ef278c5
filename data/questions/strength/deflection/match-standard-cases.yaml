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
  Integrate $EI\,y'' = M$ twice and apply the end conditions. The maximum deflection is a multiple of $WL^3/(EI)$.
  The multiple is smaller when the ends are more restrained, or when more of the load lies near a support.
