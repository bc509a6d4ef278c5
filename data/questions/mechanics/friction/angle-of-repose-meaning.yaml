title: Meaning of the angle of repose
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 2
text: >
  What is the angle of repose? Relate it to the coefficient of static friction.
points:
  - of:
      - text: It is the steepest inclination of a plane on which a body can rest without sliding under its own weight.
        terms:
          - incline | inclination | slope | tilt | ramp | horizontal
          - slide | slip | slipping | impending | impends | move | remains at rest | stays at rest | can rest
      - text: Its tangent equals the coefficient of static friction.
        terms:
          - >-
            tan | tangent | arctan | atan | tanθ | tanα | tanφ | tan⁻¹ | tan⁻¹μ | equals the angle of friction |
            equal to the angle of friction | equal to angle of friction
solution: |
  The **angle of repose** $\alpha$ is the maximum inclination to the horizontal at which a body can rest on a rough
  plane, held by friction alone, without sliding.

  When it is about to slide, $W\sin\alpha = \mu_s W\cos\alpha$. Hence the tangent of the angle equals the
  coefficient, $\tan\alpha = \mu_s$.
