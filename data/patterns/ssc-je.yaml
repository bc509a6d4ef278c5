# Rules change from year to year: compare this with the current notification.
# To alter it, save a copy and give that to `qbank generate NAME --blueprint FILE`.
title: SSC JE Paper II (Mechanical)
exam: ssc
exam_first: true
minutes: 120
instructions:
  - Mark your answers on the answer sheet only.
marking:
  penalty: {mcq: 1/3}  # one mark of the three
from:
  mechanics: 5
  strength: 11
  machines: 11
  design: 9
  materials: 5
  manufacturing: 13
  fluids: 20
  thermo: 22
  heat: 4
exclude:  # taught for a degree, not for a diploma
  - mechanics.lagrange
  - mechanics.stability
  - mechanics.virtual-work
  - strength.strain
  - strength.thick-cylinders
  - machines.gyroscope
  - machines.hooke-joint
  - materials.ceramics
  - materials.composites
  - materials.nanomaterials
  - manufacturing.cad-cam
  - fluids.compressible-flow
  - fluids.differential-analysis
  - fluids.external-flow
  - thermo.propulsion
  - thermo.real-gases
  - heat.boiling-condensation
  - heat.transient
# The mix below is assumed, and chosen so that the paper can be sat in its time.
level: {recall: 70, direct: 30}
figures: 3 %
facts_per_pool: 3
sections:
  - questions:  # that the 300 marks are 100 questions is assumed
      - {count: 100, form: mcq, marks: 3}
