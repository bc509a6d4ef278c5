title: What sets the transverse frequencies of a beam
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: the transverse vibration of a slender uniform beam
  right:
    - {text: Fixing the ends of a simply supported beam raises its fundamental frequency., why: 'Fixing the ends makes the beam stiffer with no change of mass, and the frequency varies as the square root of the stiffness.', tag: a}
    - {text: An axial tension raises the fundamental frequency., why: 'Tension adds a restoring force on the deflected beam, as in a string, and so increases its effective stiffness.', tag: b}
    - {text: Rayleigh's method never gives less than the true fundamental frequency., why: 'An assumed shape that is not exact acts as an added constraint, which stiffens the beam, so the estimate is an upper bound.', tag: c}
    - {text: The second frequency of a simply supported beam is four times the first., why: 'The frequencies $(n\pi/L)^2\sqrt{EI/m}$ vary as the square of the mode number $n$.', tag: d}
    - {text: A point mass added at a node of a mode leaves the frequency of that mode unchanged., why: 'A node does not move in that mode, so the mass adds no kinetic energy to it.', tag: e}
  wrong:
    - {text: Fixing the ends of a simply supported beam lowers its fundamental frequency., why: 'Fixing the ends makes the beam stiffer with no change of mass, so the frequency rises.', tag: a}
    - {text: An axial compression raises the fundamental frequency., why: 'Compression reduces the effective stiffness in bending, so the frequency falls, reaching zero at the buckling load.', tag: b}
    - {text: Dunkerley's rule gives more than the true fundamental frequency., why: 'The rule assigns the sum of $1/\omega^2$ over all modes to the first alone, so it gives a lower bound.', tag: c}
    - {text: The second frequency of a simply supported beam is twice the first., why: 'The frequencies vary as the square of the mode number, so it is four times the first.', tag: d}
    - {text: A point mass added at mid-span raises the fundamental frequency., why: 'The mass adds inertia where the amplitude is maximum, and adds no stiffness, so the frequency falls.', tag: e}
