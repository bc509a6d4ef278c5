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
  Picture the load as lines of flow through the part. Stress peaks where they crowd round a sudden change of
  section, and each remedy makes them turn more gently.

  **A fillet** of generous radius replaces the sharp corner of a shoulder.

  **A relief groove** or undercut does the same where a bearing must sit against a square shoulder.

  **Smaller holes**, drilled before and after a hole or notch, start to turn the lines early.

  **A reduced shank**, turned down to the root diameter, lets the lines run straight into a threaded length.
