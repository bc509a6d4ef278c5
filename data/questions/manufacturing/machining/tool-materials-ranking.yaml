title: Ranking of cutting tool materials
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
statements:
  about: cutting tool materials
  right:
    - {text: High-speed steel is tougher than cemented carbide., why: 'High-speed steel is a metal alloy that absorbs shock, while a carbide consists mostly of brittle grains.', tag: tough}
    - {text: Alumina keeps its hardness to a higher temperature than high-speed steel., why: 'High-speed steel softens at about 600 °C, while alumina stays hard to about 1200 °C.', tag: hot}
    - {text: Cubic boron nitride is harder than alumina., why: 'Cubic boron nitride has a structure like that of diamond, and is about twice as hard as alumina.', tag: hard}
    - {text: Diamond wears quickly in cutting low-carbon steel., why: At cutting temperatures the carbon of the diamond dissolves in the iron., tag: diamond}
    - {text: More cobalt makes a cemented carbide tougher., why: 'Cobalt is the ductile binder between the brittle carbide grains, so more of it resists cracking.', tag: cobalt}
    - {text: Cubic boron nitride is suited to turning hardened steel., why: 'It is very hard, and stable against iron.', tag: boron}
  wrong:
    - {text: Alumina withstands interrupted cuts better than high-speed steel., why: Alumina is a brittle ceramic and chips under impact; high-speed steel is much tougher., tag: tough}
    - {text: High-speed steel has a greater hot hardness than cemented carbide., why: 'Carbide stays hard to about 900 °C, while high-speed steel softens at about 600 °C.', tag: hot}
    - {text: Cubic boron nitride is harder than diamond., why: 'Diamond is the hardest tool material, and cubic boron nitride ranks second.', tag: hard}
    - {text: Diamond is the usual choice for rough turning steel., why: 'The carbon of diamond dissolves in hot iron, so it wears rapidly on steel; carbides are used instead.', tag: diamond}
    - {text: More cobalt makes a cemented carbide harder., why: 'The cobalt binder is softer than the carbide, so more of it lowers the hardness.', tag: cobalt}
    - {text: Cubic boron nitride reacts with iron more readily than diamond does., why: 'Cubic boron nitride has no carbon to dissolve in iron, so it is far more stable than diamond on steel.', tag: boron}
