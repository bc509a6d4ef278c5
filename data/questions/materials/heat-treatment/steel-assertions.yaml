title: Assertions and reasons on steels and their treatment
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Low-carbon steel gears are carburised before they are quenched.
    reason: Martensite with little carbon is not very hard.
    answer: explains
    why: The surface needs more carbon to become hard.
  - assertion: Martempering reduces the risk of quench cracks.
    reason: In martempering, the surface and core reach nearly the same temperature before martensite forms.
    answer: explains
    why: The whole section then expands at about the same time.
  - assertion: Normalised steel is stronger than the same steel fully annealed.
    reason: Normalising begins by heating the steel until it is austenitic.
    answer: both-true
    why: Full annealing also starts from austenite; the strength comes from the faster cooling, which gives finer pearlite.
  - assertion: Martensite forms almost instantly on quenching.
    reason: Martensite forms by the long-range diffusion of carbon.
    answer: reason-false
    why: It forms by shear, with no diffusion.
  - assertion: Tempering a plain carbon steel at 600 °C raises its hardness.
    reason: Tempering lets carbides precipitate from martensite.
    answer: assertion-false
    why: The carbides coarsen and the steel softens.
  - assertion: Austenite dissolves much more carbon than ferrite.
    reason: Austenite is less closely packed than ferrite.
    answer: reason-false
    why: It is more closely packed, but its interstices are larger.
  - assertion: Grey cast iron is stronger in tension than in compression.
    reason: Graphite flakes act as internal notches.
    answer: assertion-false
    why: The notches make it much weaker in tension.
