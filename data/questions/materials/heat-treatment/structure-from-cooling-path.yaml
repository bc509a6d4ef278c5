title: Structure of a eutectoid steel from its cooling path
exams: [gate, ese]
difficulty: medium
level: direct
family: heat-treatment-routes
givens:
  upper_hold: {of: [620, 640, 650, 660], unit: °C}
  lower_hold: {of: [300, 320, 350, 380, 400], unit: °C}
text: >
  The time-temperature-transformation (TTT) diagram of a eutectoid plain carbon steel has its nose at
  550 °C, and martensite starts to form at 220 °C. A thin strip of the steel is fully austenitised.
  Every quench is fast enough to miss the nose, and retained austenite may be neglected.
pools:
  - prompt: >
      The strip is quenched to {{ lower_hold }}, held until the transformation is complete, and then
      quenched to room temperature. Its structure is
    right: [bainite alone]
    wrong:
      - {text: martensite alone, why: 'The hold turns all the austenite to bainite, so none is left to form martensite.'}
      - {text: bainite and martensite, why: 'The transformation is complete before the last quench, so no austenite is left to form martensite.'}
      - {text: pearlite alone, why: 'Pearlite forms only in a hold above the nose, and this hold is below it.'}
      - {text: pearlite and bainite, why: 'The strip is not held above the nose, so no pearlite forms.'}
      - {text: tempered martensite, why: 'The hold is above the martensite start temperature, so there is no martensite to temper.'}
    solution: The hold is below the nose and uses up all the austenite, so the strip is all bainite.
  - prompt: >
      The strip is quenched to {{ upper_hold }}, held until half the austenite has transformed, and
      then quenched to room temperature. Its structure is
    right: [pearlite and martensite]
    wrong:
      - {text: martensite alone, why: Pearlite that has formed does not change in a quench.}
      - {text: bainite and martensite, why: 'The hold is above the nose, where pearlite forms.'}
      - {text: pearlite alone, why: 'Half of the strip is still austenite at the last quench, and becomes martensite.'}
      - {text: pearlite and bainite, why: The last quench leaves no time for bainite.}
      - {text: bainite alone, why: Bainite needs a hold below the nose.}
    solution: The hold above the nose turns half to pearlite, and the last quench turns the rest to martensite.
  - prompt: >
      The strip is quenched to {{ lower_hold }}, held until half the austenite has transformed, and
      then quenched to room temperature. Its structure is
    right: [bainite and martensite]
    wrong:
      - {text: martensite alone, why: Bainite that has formed does not change in a quench.}
      - {text: pearlite and martensite, why: 'The hold is below the nose, where bainite forms.'}
      - {text: bainite alone, why: 'Half of the strip is still austenite at the last quench, and becomes martensite.'}
      - {text: pearlite and bainite, why: 'The strip is not held above the nose, so no pearlite forms.'}
      - {text: pearlite alone, why: Pearlite needs a hold above the nose.}
    solution: The hold below the nose turns half to bainite, and the last quench turns the rest to martensite.
  - prompt: >
      The strip is quenched to {{ upper_hold }} and held until half the austenite has transformed. It
      is next quenched to {{ lower_hold }}, held until the transformation is complete, and then
      quenched to room temperature. Its structure is
    level: multi-step
    right: [pearlite and bainite]
    wrong:
      - {text: bainite alone, why: Pearlite that has formed does not turn into bainite.}
      - {text: pearlite alone, why: 'Half of the strip transforms below the nose, where bainite forms.'}
      - {text: 'pearlite, bainite and martensite', why: 'The transformation is complete before the last quench, so no austenite is left to form martensite.'}
      - {text: pearlite and martensite, why: The second hold turns the remaining austenite to bainite.}
      - {text: bainite and martensite, why: 'The first hold gives pearlite, and no austenite is left for martensite.'}
    solution: The first hold turns half to pearlite and the second turns the rest to bainite, leaving none for martensite.
solution: >
  Held above the nose, austenite forms pearlite; held between the nose and the martensite start, it
  forms bainite. Only the austenite that is left can change in a later step.
