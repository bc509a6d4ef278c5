title: Indicated, brake and friction power
exams: [diploma]
difficulty: easy
level: recall
marks: 4
text: Define the indicated power, brake power and friction power of an engine, and state how the three are related.
points:
  - of:
      - text: Indicated power is the power developed by the gas inside the cylinder.
        terms: [indicated, cylinder | piston | gas]
      - text: Brake power is the useful power delivered at the crankshaft.
        terms: [brake, crankshaft | shaft | output | flywheel]
      - text: Friction power is the power lost in the rubbing parts of the engine.
        terms: [friction, lost | loss | losses | overcome]
      - text: Friction power is the indicated power less the brake power.
        terms: [difference | minus | less | sum | plus | IP - BP | BP + FP]
solution: |
  - **Indicated power** (IP) is the rate at which the gas in the cylinder does work on the piston. For
    one cylinder with $n$ power strokes a second, it is $p_m LAn$.
  - **Brake power** (BP) is the useful power delivered at the crankshaft. For a torque $T$ at $N$ rpm, it
    is $2\pi NT/60$.
  - **Friction power** (FP) is the power lost between the two, in the piston rings, bearings and other
    rubbing parts.

  It is thus the difference of the other two: $\text{FP} = \text{IP} - \text{BP}$.
