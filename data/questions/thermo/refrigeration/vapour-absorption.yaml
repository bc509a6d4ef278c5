title: The vapour-absorption refrigerator
exams: [rpsc, ese]
difficulty: medium
level: recall
text: >
  With a flow diagram, describe the working of a simple ammonia–water absorption refrigerator. State
  two of its advantages over a vapour-compression plant.
points:
  - heading: Working
    of:
      - text: In the absorber, water absorbs the ammonia vapour from the evaporator, and heat is rejected.
        terms: [absorber, absorbs | absorbed | dissolves | dissolved]
      - text: A pump raises the strong solution to the pressure of the generator.
        terms: [pump | pumps | pumped, strong | rich | concentrated]
      - text: Heat drives ammonia off in the generator, and the weak solution returns to the absorber.
        terms: [generator, weak | lean | dilute]
      - text: The ammonia is condensed, throttled, and evaporated to give the cooling.
        terms: [condenser | condensed | condenses, throttled | expansion | valve, evaporator | evaporates]
  - heading: Advantages
    take: 2
    of:
      - text: It can run on waste heat or solar heat.
        terms: [waste | solar | low-grade | exhaust]
      - text: It needs very little work, since a liquid is pumped.
        terms: [little | less | small, work | power | electricity]
      - text: It has few moving parts, so it is quiet and wears little.
        terms: [moving parts | quiet | noise | wear]
  - heading: Sketch
    sketch: true
    each: 2
    of: ['Generator, condenser, expansion valve, evaporator, absorber and pump, with the flows marked.']
solution: |
  An absorber, a pump and a generator take the place of the compressor.

  1. In the **absorber**, a weak solution absorbs the ammonia vapour from the evaporator. Cooling water
     removes the heat released, $Q_A$.
  2. A **pump** raises the strong solution to the pressure of the generator.
  3. In the **generator**, the heat $Q_G$ drives ammonia vapour off. The weak solution returns to the
     absorber through a valve.
  4. The vapour is condensed, rejecting $Q_C$, and throttled. It evaporates at low pressure in the
     **evaporator**, taking $Q_E$ from the cold space.

  The plant can run on waste or solar heat. It needs very little work, since it pumps a liquid instead
  of compressing a vapour. With few moving parts, it is quiet and wears little.
solution_figure: thermo.refrigeration.absorption_plant
