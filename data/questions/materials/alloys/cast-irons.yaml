title: Structure and properties of cast irons
exams: [ese, ssc, rpsc]
difficulty: easy
level: recall
text: Grey, white, malleable and ductile irons are the common kinds of cast iron.
statements:
  about: cast irons
  right:
    - {text: The graphite in grey iron is in the form of flakes., why: 'Silicon and slow cooling make the carbon separate as graphite flakes, which give the fracture its grey colour.', tag: shape}
    - {text: Magnesium is added to the melt to make ductile iron., why: 'Magnesium makes the graphite grow as spheres, which concentrate stress far less than flakes.', tag: ductile}
    - {text: Malleable iron is made by long heating of white iron castings., why: Prolonged annealing breaks the cementite of white iron down into clusters of temper carbon., tag: malleable}
    - {text: Grey iron damps vibration better than mild steel does., why: Its graphite flakes dissipate energy., tag: damping}
    - {text: Silicon promotes the formation of graphite as the iron freezes., why: 'Silicon makes cementite less stable, so the carbon separates as graphite.', tag: silicon}
    - {text: Rapid freezing favours white iron rather than grey iron., why: 'Graphite has no time to form, so the carbon stays combined as cementite.', tag: cooling}
    - {text: Grey iron is much stronger in compression than in tension., why: The flakes open as cracks under tension., tag: strength}
    - {text: White iron resists abrasion better than grey iron does., why: Its carbon is combined as hard carbide., tag: white}
  wrong:
    - {text: The graphite in grey iron is in the form of spheres., why: The graphite of grey iron is in flakes; it is ductile iron that has spheres., tag: shape}
    - {text: Sulphur is added to the melt to make ductile iron., why: 'Magnesium or cerium is added, and sulphur must be kept low.', tag: ductile}
    - {text: Malleable iron is made by long heating of grey iron castings., why: It is made from white iron; heating does not reshape graphite flakes., tag: malleable}
    - {text: Mild steel damps vibration better than grey iron does., why: 'Grey iron damps far better, which suits it to machine beds.', tag: damping}
    - {text: Silicon hinders the formation of graphite as the iron freezes., why: 'Silicon makes cementite less stable, so it strongly promotes graphite.', tag: silicon}
    - {text: Slow freezing favours white iron rather than grey iron., why: 'Slow freezing gives graphite time to form, so it favours grey iron.', tag: cooling}
    - {text: Grey iron is about as strong in tension as in compression., why: 'The graphite flakes open as cracks in tension, so grey iron is three to four times as strong in compression.', tag: strength}
    - {text: White iron is easier to machine than grey iron is., why: Its carbide makes it very hard to machine., tag: white}
solution: |
  The properties of a cast iron depend on the form of its carbon: hard carbide, or soft graphite as flakes or
  nodules. Composition, cooling rate and heat treatment decide which form appears.
