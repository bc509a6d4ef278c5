title: Vibrometer and accelerometer
exams: [ese, rpsc]
difficulty: easy
level: recall
text: >
  How does a vibrometer differ from an accelerometer in its design and in what its reading represents?
points:
  - of:
      - text: A vibrometer has a low natural frequency, well below that of the motion.
        terms: [low, frequency]
      - text: Its mass stays nearly still, so the relative motion equals the displacement of the body.
        terms: [displacement]
      - text: An accelerometer has a high natural frequency, well above that of the motion.
        terms: [high, frequency]
      - text: Its relative motion is proportional to the acceleration of the body.
        terms: [proportional, acceleration]
solution: |
  Each instrument is a mass on a spring in a case, and records the motion of the mass relative to the case.

  A **vibrometer** has a heavy mass and a soft spring, giving a low natural frequency, well below that of the
  motion. The mass cannot follow and stays nearly still, so the reading is the displacement of the body.

  An **accelerometer** has a light mass and a stiff spring, giving a high natural frequency, well above that of the
  motion. The mass moves with the case, and the spring must supply the force $ma$, so its deflection is
  proportional to the acceleration.
