title: Choosing the curves of cost against cutting speed
exams: [gate, ese]
difficulty: easy
level: direct
family: economic-speed
text: >
  A part is turned at fixed feed and depth. Its cost is the sum of the machining cost M, the tooling cost T and the handling cost H.
pools:
  - prompt: Which plot shows these costs per piece, and their total (bold), against the cutting speed $V$?
    figure: manufacturing.cutting.cost_option
    right:
      - {variant: MTH}
    wrong:
      - {variant: TMH, why: 'Faster cutting saves machine time and wears out more tools, not the reverse.'}
      - {variant: HTM, why: 'Handling does not depend on the speed, but the machining time does.'}
      - {variant: MHT, why: 'Handling does not depend on the speed, but tool wear does.'}
      - {variant: THM, why: 'The machining cost falls with speed, the tooling cost rises, and handling is constant.'}
solution: |
  The machining time, and so its cost, falls as $1/V$. Tool life falls much faster, so the tooling cost per piece rises. Handling does not depend on the speed. The total therefore has a minimum.
