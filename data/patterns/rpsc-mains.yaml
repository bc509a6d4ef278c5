# Rules change from year to year: compare this with the current notification.
# To alter it, save a copy and give that to `qbank generate NAME --blueprint FILE`.
title: RPSC AE Main (Mechanical)
exam: rpsc
minutes: 180
instructions:
  - Symbols have their usual meanings. State any assumption that you make.
marking:
  counted: first
from:
  mechanics: 4
  strength: 10
  machines: 11
  vibrations: 4
  design: 11
  materials: 7
  manufacturing: 13
  industrial: 8
  fluids: 11
  thermo: 13
  heat: 8
sections:  # the marks, and the choice in Part C, are assumed
  - name: Part A
    instructions: Answer each question in a few lines.
    questions:
      - {count: 20, form: {written: 4, long: 1}, marks: 2}
  - name: Part B
    instructions: Answer each question in about half a page.
    questions:
      - {count: 12, form: {written: 1, long: 1}, marks: 5}
  - name: Part C
    answer: 5
    questions:
      - {count: 7, form: [long, written], marks: 20, level: [multi-step, insight]}
