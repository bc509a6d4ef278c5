title: What the Euler load depends on
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: euler-load
text: Consider ideal, slender, axially loaded columns. In each comparison, all other quantities remain the same.
statements:
  about: the Euler buckling load
  right:
    - {text: It is 4 times as great with both ends fixed as with both pinned., why: 'Fixing both ends halves the effective length, and the load varies as $1/L_e^2$.', tag: fixed}
    - {text: It falls to a quarter when the length is doubled., why: 'It varies as $1/L^2$.', tag: length}
    - {text: It becomes 16 times as great when the diameter of a solid round column is doubled., why: 'The load is proportional to $I = \pi d^4/64$, and $2^4 = 16$.', tag: diameter}
    - {text: It is 16 times as great with both ends fixed as with one fixed and one free., why: 'The effective lengths are $L/2$ and $2L$. Their ratio is 4, and the load varies as $1/L_e^2$.', tag: free}
    - {text: It is unchanged by using a stronger steel of the same Young's modulus., why: 'It depends on stiffness, not on strength.', tag: strength}
    - {text: It is greater for a round tube than for a solid round bar of the same area., why: The tube has the greater second moment of area., tag: tube}
    - {text: 'With ball-jointed ends, it is set by the least second moment of area.', why: The column bends about its weakest axis., tag: axis}
  wrong:
    - {text: It is twice as great with both ends fixed as with both pinned., why: Halving the effective length makes it 4 times as great., tag: fixed}
    - {text: It falls to a half when the length is doubled., why: 'It varies as $1/L^2$, so it falls to a quarter.', tag: length}
    - {text: It becomes 4 times as great when the diameter of a solid round column is doubled., why: 'It follows $I$, not the area, and so grows 16 times.', tag: diameter}
    - {text: It is half as great with one end fixed and one free as with both pinned., why: 'The effective length is doubled, so it is a quarter as great.', tag: free}
    - {text: It rises in proportion to the yield strength of the material., why: The yield strength does not enter Euler's formula., tag: strength}
    - {text: It is the same for a round tube as for a solid round bar of the same area., why: The tube has the greater second moment of area., tag: tube}
    - {text: 'With ball-jointed ends, it is set by the polar second moment of area.', why: It is set by the least second moment about an axis in the section., tag: axis}
solution: |
  Euler's load is $P_{cr} = \pi^2 EI_{\min}/L_e^2$. The effective length $L_e$ is the length of the equivalent
  pin-ended column, and is shorter when the ends are more restrained.
