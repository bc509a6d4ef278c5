title: Pressure diagram of two liquid layers
exams: [gate, ese, ssc]
difficulty: easy
level: direct
text: |
  A closed tank holds a layer of light oil on a layer of a much denser liquid. The air above the oil is at a pressure
  above atmospheric.
pools:
  - prompt: Which one of the following shows the gauge pressure $p$ against the depth below the oil's surface? The dashed line
      marks the interface.
    figure: fluids.option_plots.layer_pressure
    right:
      - variant: correct
    wrong:
      - variant: from-zero
        why: The air's pressure acts on the surface, so the line does not start from zero.
      - variant: lighter-below
        why: The pressure rises faster in the denser liquid, which is below.
      - variant: jump
        why: The pressure is continuous across a flat interface.
      - variant: straight
        why: The rate of rise changes with the density at the interface.
solution: |
  The pressure starts at that of the air and rises at the rate $dp/dh = \rho g$. It is continuous at the interface, and
  rises faster in the denser liquid below.
