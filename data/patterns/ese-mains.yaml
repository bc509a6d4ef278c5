# Rules change from year to year: compare this with the current notification.
# To alter it, save a copy and give that to `qbank generate NAME --blueprint FILE`.
title: ESE Main (Mechanical)
exam: ese
minutes: 180
instructions:
  - Symbols have their usual meanings. State any assumption that you make.
marking:
  counted: first
answer: 5
compulsory: [1, 5]
one_from_each_section: true
from:
  fluids: 12
  thermo: 18
  heat: 8
  mechanics: 4
  strength: 8
  materials: 6
  machines: 9
  vibrations: 4
  design: 10
  manufacturing: 10
  industrial: 7
  mechatronics: 4
sections:  # the 12 and 20 marks of a problem are assumed
  - name: Section A
    questions:
      - {count: 1, problems: 5, form: {long: 3, written: 2}, marks: 12}
      - {count: 3, problems: 3, form: [long, written], marks: 20, level: [multi-step, insight]}
  - name: Section B
    questions:
      - {count: 1, problems: 5, form: {long: 3, written: 2}, marks: 12}
      - {count: 3, problems: 3, form: [long, written], marks: 20, level: [multi-step, insight]}
