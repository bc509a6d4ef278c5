# Rules change from year to year: compare this with the current notification.
# To alter it, save a copy and give that to `qbank generate NAME --blueprint FILE`.
title: RPSC AE Preliminary (Mechanical)
exam: rpsc
minutes: 120
instructions:
  - Mark your answers on the answer sheet only, with a blue ballpoint pen.
marking:
  penalty: {mcq: 1/3}
  fifth_bubble: {penalty: 1/3, limit: 10 %}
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
# The mix below is assumed, and chosen so that the paper can be sat in its time.
level: {recall: 65, direct: 35}
figures: 4 %
facts_per_pool: 3
sections:
  - questions:  # that the 200 marks are 100 questions is assumed
      - {count: 100, form: {mcq: 90, coded: 7, assertion: 3}, marks: 2}
