title: Supersaturated flow in a steam nozzle
exams: [ese, rpsc]
difficulty: easy
level: recall
statements:
  about: supersaturated flow in a steam nozzle
  right:
    - {text: The steam stays dry for a while after it crosses the saturation line., why: Droplets have no time to form., tag: delay}
    - {text: The discharge is slightly greater than in equilibrium flow., why: The supercooled steam is denser., tag: flow}
    - {text: The enthalpy drop is slightly less than in equilibrium flow., why: Latent heat is not released in time., tag: drop}
    - {text: The Wilson line marks the limit of supersaturation., why: There the steam condenses suddenly., tag: wilson}
    - {text: The return to equilibrium raises the entropy., why: Sudden condensation is irreversible., tag: entropy}
  wrong:
    - {text: The steam is hotter than the saturation temperature at its pressure., why: 'It is colder, or undercooled.', tag: delay}
    - {text: The discharge is less than in equilibrium flow., why: The greater density raises it., tag: flow}
    - {text: The exit velocity is greater than in equilibrium flow., why: The smaller enthalpy drop lowers it., tag: drop}
    - {text: The Wilson line lies in the superheated region of the Mollier chart., why: 'It lies in the wet region, near a
        dryness of 0.96.', tag: wilson}
    - {text: The sudden condensation that ends it is a reversible process., why: It generates entropy., tag: entropy}
solution: |
  Steam in a nozzle expands too fast to condense at the saturation line. It remains a supercooled vapour, denser
  than in equilibrium, until it reaches the Wilson line.
