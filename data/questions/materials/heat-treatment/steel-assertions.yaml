title: Assertions and reasons on steels and their treatment
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Low-carbon steel gears are carburised before they are quenched.
    reason: Martensite with little carbon is not very hard.
    answer: explains
    why: The hardness of martensite comes from its carbon, so a low-carbon surface must be enriched before quenching can harden it.
  - assertion: Martempering reduces the risk of quench cracks.
    reason: In martempering, the surface and core reach nearly the same temperature before martensite forms.
    answer: explains
    why: With a uniform temperature the whole section changes to martensite and expands together, so the stresses that cause cracks are small.
  - assertion: Normalised steel is stronger than the same steel fully annealed.
    reason: Normalising begins by heating the steel until it is austenitic.
    answer: both-true
    why: Full annealing also starts from austenite; the strength comes from the faster cooling, which gives finer pearlite.
  - assertion: Martensite forms almost instantly on quenching.
    reason: Martensite forms by the long-range diffusion of carbon.
    answer: reason-false
    why: Martensite forms by a shear of the lattice with no diffusion, which is why it forms almost instantly.
  - assertion: Tempering a plain carbon steel at 600 °C raises its hardness.
    reason: Tempering lets carbides precipitate from martensite.
    answer: assertion-false
    why: Carbides do precipitate, but this takes carbon out of the martensite and at 600 °C they coarsen, so the hardness falls.
  - assertion: Austenite dissolves much more carbon than ferrite.
    reason: Austenite is less closely packed than ferrite.
    answer: reason-false
    why: Austenite (FCC) is more closely packed than ferrite (BCC). It dissolves more carbon because its interstitial sites are larger.
  - assertion: Grey cast iron is stronger in tension than in compression.
    reason: Graphite flakes act as internal notches.
    answer: assertion-false
    why: The flakes do act as notches, which open under tension, so grey iron is much weaker in tension than in compression.
