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
      - {text: 'In stage P, residual stresses are relieved with little change in the grains.', why: 'In recovery the dislocations only rearrange, which relieves stress but leaves the grains and the strength almost unchanged.', tag: p}
      - {text: 'In stage Q, new strain-free grains replace the deformed ones.', why: 'In recrystallisation new grains with few dislocations form, which is why the strength falls sharply.', tag: q}
      - {text: 'In stage R, the total area of grain boundary decreases.', why: 'In grain growth large grains consume small ones, so the boundary area falls.', tag: r}
      - {text: More prior cold work moves stage Q to lower temperatures., why: 'More cold work stores more energy to drive recrystallisation, so less heating is needed.', tag: work}
      - {text: More prior cold work gives finer grains at the end of stage Q., why: 'More cold work gives more nuclei for recrystallisation, and so more and smaller grains.', tag: size}
    wrong:
      - {text: Stage P is recrystallisation., why: 'The strength has hardly fallen, so it is recovery.', tag: p}
      - {text: 'In stage Q, the dislocation density rises sharply.', why: 'The dislocation density falls sharply, since strain-free grains replace the deformed ones.', tag: q}
      - {text: 'In stage R, the mean grain size decreases.', why: 'Large grains consume small ones, so the mean grain size increases.', tag: r}
      - {text: More prior cold work moves stage Q to higher temperatures., why: 'More stored energy makes recrystallisation easier, so it occurs at a lower temperature.', tag: work}
      - {text: A longer annealing time moves stage Q to higher temperatures., why: 'With more time for diffusion, recrystallisation is completed at a lower temperature.'}
solution: |
  As the annealing temperature rises, a cold-worked metal passes through recovery (P), recrystallisation (Q) and grain growth (R).
