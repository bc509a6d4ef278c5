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
  1. A turbojet takes its oxygen from the atmosphere, so its altitude is limited. A rocket carries its own oxidiser, and so works even in a vacuum.
  2. The thrust of a turbojet depends on the flight speed, because the entering air brings momentum. A rocket takes in no air, so its thrust is independent of the flight speed.
  3. A turbojet consumes only fuel, whereas a rocket consumes both fuel and oxidiser. The rocket therefore has a much higher propellant consumption for the same thrust, that is, a lower specific impulse.
