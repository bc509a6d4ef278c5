title: Stages in the annealing of a cold-worked metal
exams: [gate, ese]
difficulty: easy
level: recall
text: >
  The figure shows the strength and ductility of a cold-worked metal after one hour at each annealing temperature.
figure: materials.diagrams.annealing_stages
pools:
  - prompt: Which statement is correct?
    right:
      - {text: 'In stage P, residual stresses are relieved with little change in the grains.', why: P is recovery., tag: p}
      - {text: 'In stage Q, new strain-free grains replace the deformed ones.', why: Q is recrystallisation., tag: q}
      - {text: 'In stage R, the total area of grain boundary decreases.', why: R is grain growth., tag: r}
      - {text: More prior cold work moves stage Q to lower temperatures., why: More energy is stored to drive it., tag: work}
      - {text: More prior cold work gives finer grains at the end of stage Q., why: More nuclei form., tag: size}
    wrong:
      - {text: Stage P is recrystallisation., why: 'The strength has hardly fallen, so it is recovery.', tag: p}
      - {text: 'In stage Q, the dislocation density rises sharply.', why: It falls as new grains form., tag: q}
      - {text: 'In stage R, the mean grain size decreases.', why: Large grains consume small ones., tag: r}
      - {text: More prior cold work moves stage Q to higher temperatures., why: Stored energy makes recrystallisation easier., tag: work}
      - {text: A longer annealing time moves stage Q to higher temperatures., why: More time lets it finish at a lower temperature.}
solution: |
  P is recovery, Q recrystallisation and R grain growth. The energy stored by cold work drives recrystallisation, so more cold work starts it at a lower temperature and gives finer grains.
