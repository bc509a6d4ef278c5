# Rules change from year to year: compare this with the current notification.
# To alter it, save a copy and give that to `qbank generate NAME --blueprint FILE`.
title: GATE Mechanical Engineering
exam: gate
minutes: 180
instructions:
  - Use only a non-programmable scientific calculator. Charts and tables are not allowed.
marking:
  penalty: {mcq: 1/3}
figures: 25 %
sections:  # the shares of levels and figures are assumed from recent papers
  - name: General Aptitude
    questions:
      - {count: 2, form: mcq, marks: 1, from: aptitude.verbal, level: [recall, direct], figures: 0}
      - count: 3
        form: mcq
        marks: 1
        from: {aptitude.quantitative: 1, aptitude.analytical: 1, aptitude.spatial: 1}
      - count: 5
        form: mcq
        marks: 2
        from: {aptitude.verbal: 1, aptitude.quantitative: 2, aptitude.analytical: 1, aptitude.spatial: 1}
        level: {direct: 1, multi-step: 2, insight: 2}
  - name: Mechanical Engineering
    from:  # in marks, out of 85
      maths: 13
      mechanics: 4
      strength: 8
      design: 5
      machines: 6
      vibrations: 4
      fluids: 8
      heat: 6
      thermo: 10
      materials: 3
      manufacturing: 12
      industrial: 6
    questions:  # with the aptitude questions, the 35 MCQ, 6 MSQ and 24 NAT of the 2022 paper
      - count: 25
        form: {mcq: 15, msq: 3, nat: 7}
        marks: 1
        level: {recall: 8, direct: 12, multi-step: 2, insight: 3}
      - count: 30
        form: {mcq: 10, msq: 3, nat: 17}
        marks: 2
        level: {direct: 2, multi-step: 19, insight: 9}
