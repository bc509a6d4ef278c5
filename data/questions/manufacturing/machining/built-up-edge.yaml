title: Built-up edge on a cutting tool
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: Describe how a built-up edge forms in metal cutting, and state one measure that suppresses it.
points:
  - of:
      - text: Under high pressure and friction, work material from the chip welds to the tool near
          its tip.
        terms:
          - weld | stick | stuck | adhere | adhesion | bond | deposited | attached | clings
          - tool | rake face | tip | cutting edge
  - heading: Measure
    take: 1
    of:
      - text: A higher cutting speed
        terms:
          - high speed | higher speed | high cutting speed | higher cutting speed | increase speed |
            increase the speed | increase cutting speed | increase the cutting speed |
            raise the speed | raise the cutting speed | speed is increased | faster
      - text: A larger rake angle
        terms:
          - large rake | larger rake | high rake | higher rake | increase rake | increase the rake |
            greater rake | positive rake | rake angle is increased | rake angle be increased
      - text: A cutting fluid, or a polished or coated tool, to lower the friction
        terms:
          - cutting fluid | cutting oil | lubricant | lubrication | coolant | polished | coated |
            reduce friction | reduce the friction | lower friction
      - text: A smaller feed or depth of cut
        terms:
          - small feed | smaller feed | low feed | lower feed | reduce feed | reduce the feed |
            decrease the feed | small depth | smaller depth | reduce depth | reduce the depth
solution: |
  When a ductile metal is cut slowly, the high pressure and friction on the rake face weld particles
  of the chip to the tool near its tip. They harden and pile up in layers. The lump breaks away from
  time to time, and spoils the finish.

  It is suppressed by a higher cutting speed, a larger rake angle, a smaller feed or a good cutting
  fluid.
