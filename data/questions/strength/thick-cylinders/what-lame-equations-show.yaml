title: What Lamé's equations show
exams: [gate, ese]
difficulty: easy
level: direct
family: lame
statements:
  about: an elastic thick cylinder under internal pressure only
  right:
    - {text: The hoop stress is maximum at the bore., why: 'It is $A + B/r^2$, which is largest where $r$ is smallest.', tag: a}
    - {text: 'The sum of the hoop and radial stresses, with tension positive, is the same at every radius.', why: 'The terms in $1/r^2$ cancel, leaving $\sigma_h + \sigma_r = 2A$.', tag: b}
    - {text: 'The hoop stress at the bore exceeds the pressure, however thick the wall.', why: 'For radii $a$ and $b$ it is $p(b^2 + a^2)/(b^2 - a^2)$, and this fraction always exceeds 1.', tag: c}
    - {text: The hoop stresses at the bore and the outside differ by the pressure., why: 'The sum $\sigma_h + \sigma_r$ is constant, and the radial stress changes by $p$ across the wall.', tag: d}
    - {text: 'With closed ends, the axial stress far from the ends is uniform over the wall.', why: 'Plane sections remain plane and $\sigma_h + \sigma_r$ is constant, so the end load spreads uniformly over the wall.', tag: e}
  wrong:
    - {text: The hoop stress is maximum at the outer surface., why: 'The hoop stress $A + B/r^2$ falls outwards, so it is minimum at the outer surface.', tag: a}
    - {text: The radial stress varies linearly through the wall., why: It varies as $A - B/r^2$., tag: b}
    - {text: A thick enough wall brings the hoop stress at the bore below the pressure., why: 'For radii $a$ and $b$ it is $p(b^2 + a^2)/(b^2 - a^2)$, which only approaches $p$ from above.', tag: c}
    - {text: The maximum shear stress occurs at the middle of the wall., why: 'The shear stress is $(\sigma_h - \sigma_r)/2 = B/r^2$, which is maximum at the bore.', tag: d}
    - {text: 'With closed ends, the axial stress is half the hoop stress at every radius.', why: 'The axial stress is a uniform $A$, which is half the hoop stress only at the outer surface.', tag: e}
solution: |
  With tension positive, Lamé's equations are $\sigma_h = A + B/r^2$ and $\sigma_r = A - B/r^2$. The radial stress is $-p$ at the bore and
  zero outside, which makes $A$ and $B$ positive.
