title: What sets the transverse frequencies of a beam
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: the transverse vibration of a slender uniform beam
  right:
    - {text: Fixing the ends of a simply supported beam raises its fundamental frequency., why: Added restraint makes it stiffer., tag: a}
    - {text: An axial tension raises the fundamental frequency., why: 'Tension adds a restoring force, as in a string.', tag: b}
    - {text: Rayleigh's method never gives less than the true fundamental frequency., why: An assumed shape acts as a constraint., tag: c}
    - {text: The second frequency of a simply supported beam is four times the first., why: 'The frequencies $(n\pi/L)^2\sqrt{EI/m}$ vary as the square of the mode number $n$.', tag: d}
    - {text: A point mass added at a node of a mode leaves the frequency of that mode unchanged., why: It does not move in that mode., tag: e}
  wrong:
    - {text: Fixing the ends of a simply supported beam lowers its fundamental frequency., why: Added restraint cannot lower a frequency., tag: a}
    - {text: An axial compression raises the fundamental frequency., why: The frequency falls to zero at the buckling load., tag: b}
    - {text: Dunkerley's rule gives more than the true fundamental frequency., why: It gives a lower bound., tag: c}
    - {text: The second frequency of a simply supported beam is twice the first., why: 'The frequencies vary as the square of the mode number, so it is four times the first.', tag: d}
    - {text: A point mass added at mid-span raises the fundamental frequency., why: Added mass lowers it., tag: e}
solution: |
  A natural frequency varies as the square root of stiffness over mass. Whatever stiffens the beam raises it, and
  whatever adds mass or reduces the stiffness lowers it.
