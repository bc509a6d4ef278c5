title: The cascade refrigerator and its COP
exams: [ese]
difficulty: medium
level: multi-step
family: single-stage-limits
marks: 10
text: Explain why a single vapour-compression stage is unsuited to very low temperatures, and how a cascade system overcomes
  this. Derive its overall COP in terms of the COPs $C_1$ and $C_2$ of its two circuits.
points:
  - each: 2
    of:
      - text: One stage would need a very high pressure ratio.
        terms:
          - high pressure ratio | large pressure ratio | high compression ratio | pressure ratio is high
            | pressure ratio is very high | pressure ratio is too high
      - text: Its volumetric efficiency would be poor and its discharge hot.
        terms:
          - poor volumetric | low volumetric | volumetric efficiency falls | volumetric efficiency is low
            | hot discharge | high discharge temperature
      - text: Each circuit has a refrigerant suited to its range.
        terms:
          - different refrigerants | two refrigerants | own refrigerant | separate refrigerants
            | refrigerant suited
      - text: The lower circuit's condenser is the upper one's evaporator.
        terms:
          - condenser of the lower | condenser of the low | lower circuit condenser
            | low temperature condenser | cascade condenser
          - evaporator
      - text: The upper circuit's load is $Q(1 + 1/C_1)$.
        terms: [Q(1 + 1/C1) | Q1(1 + 1/C1) | Q + Q/C1 | Q(C1 + 1)/C1 | Q(1 + C1)/C1 | Q + W1]
      - text: The overall COP is $C_1C_2/(1 + C_1 + C_2)$.
        terms: [C1C2/(1 + C1 + C2) | C1 C2/(1 + C1 + C2) | C1C2/(C1 + C2 + 1) | C1 C2/(C1 + C2 + 1)]
solution: |
  **Limits of one stage.** At a very low evaporator temperature the saturation pressure is very low, so one stage would need a very high pressure ratio. The clearance gas then re-expands over much of the stroke, giving a poor volumetric efficiency, and the high discharge temperature damages the oil. The evaporator runs under vacuum, so air leaks in, and the suction volume is very large. A refrigerant of lower boiling point avoids the vacuum, but needs an excessive condenser pressure.

  **Cascade system.** The temperature range is divided between two separate vapour-compression circuits, each with a refrigerant suited to its range, such as R-23 in the lower and R-134a in the upper. One heat exchanger is both the condenser of the lower circuit and the evaporator of the upper. Each compressor then works at a moderate pressure ratio.

  **Overall COP.** For a load $Q$, the lower circuit takes the work $W_1 = Q/C_1$, and rejects $Q + W_1 = Q(1 + 1/C_1)$. This is the load of the upper circuit, which takes $W_2 = Q(1 + 1/C_1)/C_2$. The total work is

  $$W_1 + W_2 = Q\left(\frac{1}{C_1} + \frac{C_1 + 1}{C_1C_2}\right) = Q\,\frac{1 + C_1 + C_2}{C_1C_2}$$

  Dividing the load by the total work gives

  $$\mathrm{COP} = \frac{Q}{W_1 + W_2} = \frac{C_1C_2}{1 + C_1 + C_2}$$
solution_figure: thermo.refrigeration.cascade_plant
