title: Profiles in a cooling slab
exams: [gate, ese]
difficulty: medium
level: direct
text: |
  A hot plate is cooling in a fluid on both faces. Each option shows the temperature across the plate (shaded) and the
  fluid beside it, part-way through the cooling.
pools:
  - prompt: The plate is 10 mm thick with $k$ = 200 W/(m·K), and $h$ = 50 W/(m²·K). Which one of the following is its profile?
    figure: heat.option_plots.slab_profile
    right:
      - variant: uniform
    wrong:
      - variant: pinned
        why: Faces at the temperature of the fluid need a very large Biot number; here it is very small.
      - variant: shared
        why: Comparable temperature drops in the plate and in the fluid need a Biot number near 1.
      - variant: hollow
        why: The plate loses heat at its faces, so its middle is hottest.
    solution: With the half-thickness $L$, $\mathrm{Bi} = hL/k = 50 \times 0.005/200 \approx 0.001$. Nearly all the resistance lies in the fluid, so the plate is almost
      uniform and the whole temperature drop is outside it.
  - prompt: The plate is 100 mm thick with $k$ = 1 W/(m·K), and $h$ = 5000 W/(m²·K). Which one of the following is its profile?
    figure: heat.option_plots.slab_profile
    right:
      - variant: pinned
    wrong:
      - variant: uniform
        why: A uniform plate temperature needs a very small Biot number; here it is very large.
      - variant: shared
        why: Comparable temperature drops in the plate and in the fluid need a Biot number near 1.
      - variant: hollow
        why: The plate loses heat at its faces, so its middle is hottest.
    solution: With the half-thickness $L$, $\mathrm{Bi} = hL/k = 5000 \times 0.05/1 = 250$. Nearly all the resistance lies in the solid, so its faces are almost at
      the temperature of the fluid.
