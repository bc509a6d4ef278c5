title: Instantaneous centre of a rolling disc
exams: [gate, ssc, diploma]
difficulty: easy
level: recall
family: rolling-wheel
text: A circular disc rolls without slipping along a fixed flat surface.
pools:
  - prompt: Its instantaneous centre of rotation, relative to the surface, is
    right: [at the point of contact]
    wrong:
      - {text: at the centre of the disc, why: 'The centre is moving, and the instantaneous centre is at rest.'}
      - {text: at the top of the disc, why: The top is the fastest point of the disc.}
      - {text: 'at infinity, on the normal to the surface', why: That holds for a body that slides without turning.}
      - {text: midway between the centre and the surface, why: That point moves at half the speed of the centre.}
      - {text: at the foremost point of the rim, why: 'That point moves at $\sqrt{2}$ times the speed of the centre.'}
  - prompt: Which of the following statements about its motion is/are correct?
    form: msq
    level: direct
    right:
      - {text: The point of contact is the instantaneous centre., why: 'With no slip, it is at rest like the surface.', tag: centre}
      - {text: The top of the disc moves twice as fast as the centre., why: It is twice as far from the point of contact., tag: top}
      - {text: The position of the instantaneous centre shifts along the surface as the disc rolls on., why: It keeps pace with the point of contact., tag: [centre, path]}
      - {text: Each moving point travels at right angles to the line joining it to the point of contact., why: The disc is turning about that point., tag: direction}
      - {text: The point of the disc in contact with the surface has an acceleration., why: It accelerates towards the centre at $r\omega^2$., tag: acceleration}
      - {text: A point of the rim traces a cycloid., why: 'By definition, a cycloid is the path of a point on a circle that rolls along a straight line.', tag: curve}
    wrong:
      - {text: The centre of the disc is the instantaneous centre., why: The centre moves at $r\omega$., tag: centre}
      - {text: All points of the rim have the same speed relative to the surface., why: Their speeds range from zero to twice that of the centre., tag: top}
      - {text: The instantaneous centre stays at one point of the surface as the disc rolls on., why: 'The instantaneous centre is the point of contact, which advances along the surface with the disc.', tag: path}
      - {text: The foremost point of the rim moves at right angles to the surface., why: 'It moves forwards as well, at 45° to the surface.', tag: direction}
      - {text: The point of the disc in contact with the surface has no acceleration., why: 'Its velocity is zero, but it accelerates towards the centre.', tag: acceleration}
      - {text: A point of the rim traces an involute., why: It traces a cycloid; an involute comes from a line rolling on a circle., tag: curve}
solution: |
  With no slip, the point of the disc that touches the surface has the velocity of the surface, which
  is zero. It is therefore the instantaneous centre, about which the whole disc rotates at that instant.
