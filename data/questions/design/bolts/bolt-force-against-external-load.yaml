title: Bolt force against external load
exams: [gate, ese]
difficulty: hard
level: direct
family: bolt-preload
text: A preloaded bolt clamps two elastic plates. A separating load $P$ is raised from zero until well after the joint opens. The bolt
  stays elastic.
pools:
  - prompt: Which plot shows the bolt force $F_b$? The dashed line is $F_b = P$.
    right:
      - {variant: shared}
    wrong:
      - {variant: added, why: 'While the joint is closed, most of the load only relieves the plates.'}
      - {variant: capped, why: 'After the joint opens, the bolt carries the whole load.'}
      - {variant: falling, why: The load stretches the bolt further; it is the clamping force that falls.}
      - {variant: unbroken, why: 'The plates cannot pull, so the bolt force is never less than the load.'}
    figure: design.plots.bolt_force_option
solution: |
  While the joint is closed, the bolt (stiffness $k_b$) and the plates (stiffness $k_m$) share the load. The bolt force rises from the preload $F_i$ as $F_b = F_i + CP$, with a slope $C = k_b/(k_b + k_m)$ that is well below 1. The joint opens when the clamping force $F_b - P$ reaches zero. From there the bolt alone carries the load, so $F_b = P$.
