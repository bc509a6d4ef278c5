title: Black and grey bodies
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: black-body-laws
marks: 2
text: Distinguish between a black body and a grey body in thermal radiation.
points:
  - of:
      - text: A black body absorbs all the radiation that falls on it, and has an emissivity of 1.
        terms:
          - absorbs all | absorbs everything | perfect absorber | perfect emitter | ideal absorber |
            ideal emitter | emissivity of 1 | emissivity is 1 | emissivity = 1 | ε = 1 |
            equal to 1 | is unity
      - text: A grey body has an emissivity below 1 that is the same at every wavelength.
        terms:
          - emissivity | absorptivity | fraction | percentage | proportion | ε
          - wavelength | frequency | frequencies | spectrum | λ
          - same | constant | fixed | independent | irrespective | regardless | not vary |
            not depend | not change | doesn't
solution: |
  A **black body** absorbs all the radiation that falls on it, whatever its wavelength or direction.
  No surface at the same temperature emits more, and its emissivity is 1.

  A **grey body** has an emissivity below 1 that is the same at every wavelength. It emits a fixed
  fraction of what a black body at its temperature would.
