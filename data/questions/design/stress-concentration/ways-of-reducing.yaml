title: Ways of reducing stress concentration
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Describe four ways of reducing stress concentration in machine parts.
points:
  - of:
      - text: Give each shoulder a fillet of generous radius.
        terms: [fillet]
      - text: Cut a relief groove or undercut beside a shoulder that must stay sharp.
        terms: [groove | undercut]
      - text: Drill smaller holes on either side of a hole or notch, to ease the flow of stress.
        terms: [holes]
      - text: Reduce the shank of a threaded part to the root diameter of its thread.
        terms: [shank]
solution: |
  Give each shoulder a fillet of generous radius.

  Cut a relief groove or undercut beside a shoulder that must stay sharp.

  Drill smaller holes on either side of a hole or notch, to ease the flow of stress.

  Reduce the shank of a threaded part to the root diameter of its thread.
