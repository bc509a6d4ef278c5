title: Parts of a cam on a sketch
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
givens:
  letters: {of: [PQR, RS]}
text: The figure shows a disc cam (shaded) with a roller follower.
figure: machines.drives.lettered_cam
pools:
  - prompt: The curves P, Q and R are respectively the
    when: letters == 'PQR'
    right:
      - {text: 'base circle, prime circle and pitch curve'}
    wrong:
      - {text: 'prime circle, base circle and pitch curve', why: 'The base circle touches the cam profile, so it is the smaller.'}
      - {text: 'base circle, pitch curve and prime circle', why: 'The pitch curve is the path of the roller''s centre, and is not a
          circle about the cam''s axis.'}
      - {text: 'base circle, prime circle and cam profile', why: The profile is the edge of the shaded cam.}
    solution: |
      The smallest circle about the cam's axis that touches the profile is the base circle P. The smallest that
      touches the pitch curve is the prime circle Q.
  - prompt: The point S and the curve R are respectively the
    when: letters == 'RS'
    right:
      - {text: trace point and pitch curve}
    wrong:
      - {text: pitch point and prime circle, why: 'The pitch point is the point of maximum pressure angle, and the prime circle is only the smallest circle about the cam''s axis that touches R.'}
      - {text: trace point and cam profile, why: The profile lies one roller radius inside R.}
      - {text: pitch point and cam profile, why: 'S is the roller''s centre, or trace point, and the cam profile lies one roller radius inside R.'}
    solution: |
      The point that traces it, the roller's centre S, is the trace point.
solution: |
  A cam is laid out from the path of the roller's centre relative to the cam. That path, R, is the pitch curve.
