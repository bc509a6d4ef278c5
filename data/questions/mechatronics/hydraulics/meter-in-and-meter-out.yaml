title: Meter-in and meter-out control of a cylinder
exams: [ese, rpsc]
difficulty: easy
level: recall
text: >
  Where is the flow control valve placed for meter-in, and for meter-out, control of a hydraulic
  cylinder's speed? Why does meter-out suit a load that tends to pull the piston along?
points:
  - heading: Place of the valve
    each: 0.5
    of:
      - text: 'Meter-in: in the supply line, where it throttles the oil entering the cylinder.'
        terms: [entering | enters | into the cylinder | inlet | incoming | supply | inflow | upstream | pressure line | before the cylinder | pump and the cylinder | pump and the actuator | pump and cylinder | pump and actuator]
      - text: 'Meter-out: in the return line, where it throttles the oil leaving the cylinder.'
        terms: [leaving | leaves | out of the cylinder | outlet | outgoing | tank line | return | outflow | downstream | exhaust | after the cylinder | cylinder and the tank | actuator and the tank | cylinder and the reservoir | actuator and the reservoir | cylinder and tank | actuator and tank | cylinder and reservoir | actuator and reservoir]
  - heading: Reason
    of:
      - text: Throttling the outflow builds a back pressure, which stops the load from running away.
        terms: [back pressure | backpressure | counter pressure | cushion | running away | runaway | overrun | overrunning | holds back]
solution: |
  For **meter-in** the valve is in the supply line, and throttles the oil entering the cylinder. For
  **meter-out** it is in the return line, and throttles the oil leaving the cylinder.

  Meter-out builds a back pressure in the oil ahead of the piston. This resists the pull of the load
  and stops it from running away; with meter-in nothing would hold it.
