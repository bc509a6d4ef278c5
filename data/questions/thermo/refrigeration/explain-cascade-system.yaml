title: The cascade refrigerator and its COP
exams: [ese]
difficulty: medium
level: multi-step
text: Explain why a single vapour-compression stage is unsuited to very low temperatures, and how a cascade system overcomes
  this. Derive its overall COP in terms of the values $C_1$ and $C_2$ of its two circuits.
points:
  - each: 2
    of:
      - text: One stage would need a very high pressure ratio.
        terms: [pressure ratio]
      - text: Its volumetric efficiency would be poor and its discharge hot.
        terms: [volumetric | discharge]
      - text: Each circuit has a refrigerant suited to its range.
        terms: [refrigerant | refrigerants]
      - text: The lower circuit's condenser is the upper one's evaporator.
        terms: [condenser, evaporator]
      - text: The upper circuit's load is $Q(1 + 1/C_1)$.
        terms: [load | rejects | rejected]
      - text: The overall COP is $C_1C_2/(1 + C_1 + C_2)$.
        terms: [total work | sum | adding]
solution: |
  One stage would need a very high pressure ratio, with a poor volumetric efficiency, a hot discharge and an evaporator under vacuum.

  A cascade has two separate circuits, each with a refrigerant suited to its range. One heat exchanger is both the condenser of the lower circuit and the evaporator of the upper.

  For a load $Q$, the lower circuit takes $W_1 = Q/C_1$ and rejects $Q(1 + 1/C_1)$. The upper circuit lifts this with $W_2 = Q(1 + 1/C_1)/C_2$. Dividing the load by the total work gives

  $$\mathrm{COP} = \frac{Q}{W_1 + W_2} = \frac{C_1C_2}{1 + C_1 + C_2}$$
