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
  A vibrometer has a low natural frequency, well below that of the motion.

  Its mass stays nearly still, so the relative motion equals the displacement of the body.

  An accelerometer has a high natural frequency, well above that of the motion.

  Its relative motion is proportional to the acceleration of the body.
