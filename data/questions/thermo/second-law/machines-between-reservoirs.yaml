title: Consequences of the second law
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: second-law-statements
statements:
  about: cyclic machines that work between two given thermal reservoirs
  right:
    - text: All reversible engines have the same efficiency.
      why: If one were more efficient, it could drive the other in reverse and transfer heat from cold to hot with no work, violating the second law.
      tag: fluid
    - text: An irreversible engine is less efficient than a reversible one.
      why: Irreversibility generates entropy, which must leave with extra rejected heat, so less work is obtained (Carnot's theorem).
      tag: carnot
    - text: A machine's COP as a heat pump exceeds its COP as a refrigerator by 1.
      why: 'The heat delivered is the heat absorbed plus the work, so $Q_H/W = Q_L/W + 1$.'
      tag: cop
    - text: A reversible heat pump's COP is the reciprocal of a reversible engine's efficiency.
      why: The COP is $T_H/(T_H - T_L)$ and the efficiency is $(T_H - T_L)/T_H$, so their product is 1.
      tag: reciprocal
    - text: For a reversible engine, the heats exchanged are in the ratio of the absolute temperatures.
      why: A reversible engine generates no entropy, so $Q_H/T_H = Q_L/T_L$.
      tag: ratio
    - text: Even a frictionless engine must reject some heat to the colder reservoir.
      why: The Kelvin–Planck statement forbids the complete conversion of heat in a cycle.
      tag: reject
  wrong:
    - text: The efficiency of a reversible engine depends on its working fluid.
      why: By Carnot's theorem it is $1 - T_L/T_H$, which depends on the two temperatures alone.
      tag: fluid
    - text: An irreversible engine can match a reversible one in efficiency by using a better fluid.
      why: Any irreversibility lowers the efficiency, whatever the fluid.
      tag: [carnot, fluid]
    - text: A machine's COP as a refrigerator exceeds its COP as a heat pump by 1.
      why: 'Since $Q_H/W = Q_L/W + 1$, it is the heat pump''s COP that is greater by 1.'
      tag: cop
    - text: A reversible refrigerator's COP is the reciprocal of a reversible engine's efficiency.
      why: That is the heat pump's COP; the refrigerator's is less by 1.
      tag: reciprocal
    - text: For a reversible engine, the heats exchanged are in the ratio of the Celsius temperatures.
      why: The relation $Q_H/Q_L = T_H/T_L$ holds only with absolute temperatures.
      tag: ratio
    - text: A frictionless engine can turn all the heat that it receives into work.
      why: By the second law even a reversible engine must reject the heat $Q_HT_L/T_H$.
      tag: reject
    - text: The first law limits the COP of a refrigerator to less than 1.
      why: 'A COP is not an efficiency: the heat moved often exceeds the work.'
      tag: limit
solution: |
  For any machine $W = Q_H - Q_L$, and for a reversible one $Q_H/Q_L = T_H/T_L$. An efficiency or a COP is the
  useful effect divided by the input, and no machine does better than a reversible one.
