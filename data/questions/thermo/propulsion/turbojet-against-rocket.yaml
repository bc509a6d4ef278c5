title: Turbojet and rocket compared
exams: [ese, rpsc]
difficulty: easy
level: recall
text: Give three differences between a turbojet and a chemical rocket.
points:
  - take: 3
    of:
      - text: The rocket carries its own oxidiser.
        terms: [oxidiser | oxidizer | oxygen | oxidant]
      - text: Only the rocket works in a vacuum.
        terms: [vacuum | space]
      - text: The rocket's thrust does not depend on flight speed.
        terms: [thrust, speed | velocity]
      - text: The rocket uses far more propellant for its thrust.
        terms: [consumption | specific impulse]
solution: |
  A turbojet takes its oxygen from the air, whereas a rocket carries its own oxidiser and so works in a vacuum. A rocket takes in no momentum, so its thrust does not depend on its flight speed. Its specific impulse is far lower.
