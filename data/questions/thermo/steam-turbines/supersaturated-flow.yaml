title: Supersaturated flow in a steam nozzle
exams: [ese, rpsc]
difficulty: easy
level: recall
statements:
  about: supersaturated flow in a steam nozzle
  right:
    - {text: The steam stays dry for a while after it crosses the saturation line., why: The expansion is so rapid that droplets have no time to form at the saturation line., tag: delay}
    - {text: The discharge is slightly greater than in equilibrium flow., why: 'Supercooled vapour is denser than wet steam at the same pressure, which outweighs its slightly lower velocity.', tag: flow}
    - {text: The enthalpy drop is slightly less than in equilibrium flow., why: 'No vapour condenses, so no latent heat is released to add to the enthalpy drop.', tag: drop}
    - {text: The Wilson line marks the limit of supersaturation., why: 'At the Wilson line, near a dryness fraction of 0.96, the supercooled vapour condenses suddenly.', tag: wilson}
    - {text: The return to equilibrium raises the entropy., why: 'The sudden condensation of supercooled vapour is irreversible, so it generates entropy.', tag: entropy}
  wrong:
    - {text: The steam is hotter than the saturation temperature at its pressure., why: 'With no latent heat released, the vapour cools below the saturation temperature at its pressure.', tag: delay}
    - {text: The discharge is less than in equilibrium flow., why: 'Supercooled vapour is denser than wet steam at the same pressure, so the discharge is slightly greater.', tag: flow}
    - {text: The exit velocity is greater than in equilibrium flow., why: 'The enthalpy drop is smaller than in equilibrium flow, so the exit velocity is slightly lower.', tag: drop}
    - {text: The Wilson line lies in the superheated region of the Mollier chart., why: 'It lies in the wet region, near a
        dryness of 0.96.', tag: wilson}
    - {text: The sudden condensation that ends it is a reversible process., why: 'The vapour is not in equilibrium, so its sudden condensation is irreversible and generates entropy.', tag: entropy}
solution: |
  Steam in a nozzle expands too fast to condense at the saturation line. It remains a supercooled vapour, denser
  than in equilibrium, until it reaches the Wilson line.
