title: Ways of reducing stress concentration
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Describe four ways of reducing stress concentration in machine parts.
points:
  - take: 4
    of:
      - text: Give each shoulder a fillet of generous radius.
        terms: [fillet]
      - text: Cut a relief groove or undercut beside a shoulder that must stay sharp.
        terms: [groove | undercut]
      - text: Drill smaller holes on either side of a hole or notch, to ease the flow of stress.
        terms: [holes]
      - text: Reduce the shank of a threaded part to the root diameter of its thread.
        terms: [shank]
      - text: Join two different sections by a gradual taper.
        terms: [taper | tapered]
      - text: Grind or polish away tool marks, which act as small notches.
        terms: [polish | polishing | polished | grinding | surface finish]
solution: |
  Stress concentration occurs where the lines of force crowd together at an abrupt change of section. Each method makes them change direction more gradually.

  1. **Fillet.** The sharp corner of a shoulder is replaced by a fillet of large radius, so that the section changes gradually.
  2. **Relief groove.** Where a bearing must sit against a square shoulder, a rounded groove or undercut is cut beside the corner to divert the lines of force from it.
  3. **Additional holes.** Smaller holes are drilled on either side of a hole or notch, along the load, so that the lines of force bend in stages.
  4. **Reduced shank.** The shank of a threaded part is turned down to the root diameter of the thread, so that the lines of force run straight into the threaded length.

  Other ways are to join the two sections by a taper, and to polish away tool marks.
solution_figure: design.stress_raisers.remedies
