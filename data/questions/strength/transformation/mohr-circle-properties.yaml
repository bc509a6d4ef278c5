title: Reading Mohr's circle
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: mohr-circle
text: Mohr's circle is drawn for the in-plane stresses at a point in plane stress.
statements:
  about: the circle and the stresses that it shows
  right:
    - {text: 'For pure shear, the centre of the circle is at the origin.', why: 'In pure shear the principal stresses are $\tau$ and $-\tau$, so their mean, the centre, is zero.', tag: shear}
    - {text: 'For equal tensions in two perpendicular directions and no shear, the circle is a point.', why: 'The principal stresses are equal, so the radius, which is half their difference, is zero.', tag: equal}
    - {text: The radius of the circle equals the maximum in-plane shear stress., why: The top of the circle is one radius above the axis., tag: radius}
    - {text: The planes of maximum in-plane shear lie at 45° to the principal planes., why: 'They are 90° apart on the circle, and angles in the body are half those on the circle.', tag: angle}
    - {text: The normal stresses on two perpendicular planes have the same sum at any orientation., why: 'The two points are the ends of a diameter, so the sum is twice the centre.', tag: sum}
    - {text: 'For uniaxial tension, the circle touches the shear stress axis.', why: 'One principal stress is zero, so one end of the horizontal diameter is at the origin.', tag: uniaxial}
    - {text: On a plane of maximum in-plane shear the normal stress is the mean of the two principal stresses., why: That point is directly above or below the centre., tag: normal}
  wrong:
    - {text: 'For pure shear, the circle shrinks to a point at the origin.', why: 'The centre is at the origin, but the radius equals the applied shear stress.', tag: shear}
    - {text: 'For equal tensions in two perpendicular directions and no shear, the circle passes through the origin.', why: 'The principal stresses are equal, so the circle is a single point at that tension, away from the origin.', tag: equal}
    - {text: The diameter of the circle equals the maximum in-plane shear stress., why: 'The maximum shear stress is the height of the top of the circle, which is the radius.', tag: radius}
    - {text: The planes of maximum in-plane shear lie at 90° to the principal planes., why: 'They are 90° apart on the circle, but 45° apart in the body.', tag: angle}
    - {text: Two perpendicular planes are shown by points a quarter of the circle apart., why: 'Angles are doubled, so the points are the ends of a diameter.', tag: [sum, angle]}
    - {text: 'For uniaxial tension, the centre of the circle is at the origin.', why: The centre is at half the applied stress., tag: [uniaxial, shear]}
    - {text: The shear stress reaches its maximum value on the principal planes., why: The principal planes carry no shear., tag: [normal, angle]}
solution: >
  The circle has its centre at $(\sigma_1 + \sigma_2)/2$ on the normal stress axis and the radius
  $(\sigma_1 - \sigma_2)/2$. Turning a plane through $\theta$ moves its point through $2\theta$ round the circle.
