title: Supercharging of an engine
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: >
  What is meant by supercharging of an internal combustion engine? Why does it increase the power output?
points:
  - of:
      - text: A compressor or blower supplies the air or charge at a pressure above that of the
          atmosphere.
        terms:
          - air | charge | mixture | intake | inlet
          - compressed | a compressor | blower | pressurised | forced | boost | high pressure |
            higher pressure | above atmospheric | than atmospheric | above ambient | inlet pressure
      - text: The denser charge puts a greater mass of air in the cylinder, so more fuel can be
          burnt in each cycle.
        terms:
          - dense | density | mass | more air | more oxygen | more charge | more fuel
          - fuel | burn | burnt | oxygen | mean effective | mep
solution: |
  In **supercharging**, a compressor or blower supplies the air or charge to the engine at a
  pressure above that of the atmosphere.

  The charge is denser, so the same cylinder takes in a greater mass of air and can burn more fuel
  in each cycle. The mean effective pressure rises, and with it the power.
