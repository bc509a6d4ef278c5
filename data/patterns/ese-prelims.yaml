# Rules change from year to year: compare this with the current notification.
# To alter it, save a copy and give that to `qbank generate NAME --blueprint FILE`.
title: ESE Preliminary (Mechanical)
exam: ese
minutes: 180
instructions:
  - Mark your answers on the answer sheet only. Two bubbles for one question are a wrong answer.
marking:
  penalty: {mcq: 1/3}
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
# The mix below is assumed, and chosen so that the paper can be sat in its time.
level: {recall: 50, direct: 38, multi-step: 9, insight: 3}
figures: 6 %
facts_per_pool: 2
sections:
  - questions:
      - {count: 150, form: {mcq: 116, coded: 24, assertion: 10}, marks: 2}
