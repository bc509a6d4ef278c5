title: Choosing the curves of cost against cutting speed
exams: [gate, ese]
difficulty: easy
level: direct
family: economic-speed
text: >
  A part is turned at a constant feed and depth of cut. Its cost is the sum of the machining cost M, the tooling cost T and the handling cost H.
pools:
  - prompt: Which plot shows these costs per piece, and their total (bold), against the cutting speed $V$?
    figure: manufacturing.cutting.cost_option
    right:
      - {variant: MTH}
    wrong:
      - {variant: TMH, why: 'Faster cutting saves machine time and wears out more tools, not the reverse.'}
      - {variant: HTM, why: 'Handling does not depend on the speed, but the machining time does.'}
      - {variant: MHT, why: 'Handling does not depend on the speed, but tool wear does.'}
      - {variant: THM, why: 'This shows the tooling cost falling and the handling cost rising; faster cutting wears out more tools and does not affect handling.'}
solution: |
  The machining time, and so its cost, falls as $1/V$. Tool life falls much faster, so the tooling cost per piece rises. Handling does not depend on the speed. The total therefore has a minimum.
