# Rules change from year to year: compare this with the current notification.
# To alter it, save a copy and give that to `qbank generate NAME --blueprint FILE`.
title: ESE Main (Mechanical), Paper I
exam: ese
minutes: 180
instructions:
  - Symbols have their usual meanings. State any assumption that you make.
marking:
  counted: first
answer: 5
compulsory: [1, 5]
one_from_each_section: true
# The weights are assumed.
from: {fluids: 32, thermo: 50, heat: 18}  # thermo holds engines, refrigeration, power plants and renewables
sections:  # the 12 and 20 marks of a problem are assumed
  - name: Section A
    questions:
      - {count: 1, problems: 5, form: {long: 3, written: 2}, marks: 12}
      - {count: 3, problems: 3, form: [long, written], marks: 20, level: [multi-step, insight]}
  - name: Section B
    questions:
      - {count: 1, problems: 5, form: {long: 3, written: 2}, marks: 12}
      - {count: 3, problems: 3, form: [long, written], marks: 20, level: [multi-step, insight]}
