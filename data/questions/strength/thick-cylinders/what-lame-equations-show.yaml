title: What Lamé's equations show
exams: [gate, ese]
difficulty: easy
level: direct
family: lame
statements:
  about: an elastic thick cylinder under internal pressure only
  right:
    - {text: The hoop stress is greatest at the bore., why: It falls as $A + B/r^2$., tag: a}
    - {text: 'The sum of the hoop and radial stresses, with tension positive, is the same at every radius.', why: The terms in $1/r^2$ cancel., tag: b}
    - {text: 'The hoop stress at the bore exceeds the pressure, however thick the wall.', why: It only approaches the pressure as the wall grows., tag: c}
    - {text: The hoop stresses at the bore and the outside differ by the pressure., why: The radial stress changes by the same amount., tag: d}
    - {text: 'With closed ends, the axial stress far from the ends is uniform over the wall.', why: Plane sections stay plane., tag: e}
  wrong:
    - {text: The hoop stress is greatest at the outer surface., why: It is least there., tag: a}
    - {text: The radial stress varies linearly through the wall., why: It varies as $A - B/r^2$., tag: b}
    - {text: A thick enough wall brings the hoop stress at the bore below the pressure., why: The limit is the pressure itself., tag: c}
    - {text: The maximum shear stress occurs at the middle of the wall., why: 'It is $B/r^2$, which is greatest at the bore.', tag: d}
    - {text: 'With closed ends, the axial stress is half the hoop stress at every radius.', why: That holds only at the outer surface., tag: e}
solution: |
  With tension positive, $\sigma_h = A + B/r^2$ and $\sigma_r = A - B/r^2$. The radial stress is $-p$ at the bore and
  zero outside, and closed ends add a uniform axial stress $A$.
