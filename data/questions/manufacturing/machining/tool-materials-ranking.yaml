title: Ranking of cutting tool materials
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
statements:
  about: cutting tool materials
  right:
    - {text: High-speed steel is tougher than cemented carbide., why: 'It stands shock better, though it softens sooner.', tag: tough}
    - {text: Alumina keeps its hardness to a higher temperature than high-speed steel., why: High-speed steel softens at about 600 °C., tag: hot}
    - {text: Cubic boron nitride is harder than alumina., why: Among tool materials only diamond is harder., tag: hard}
    - {text: Diamond wears quickly in cutting low-carbon steel., why: Its carbon dissolves in hot iron., tag: diamond}
    - {text: More cobalt makes a cemented carbide tougher., why: Cobalt is the ductile binder., tag: cobalt}
    - {text: Cubic boron nitride is suited to turning hardened steel., why: 'It is very hard, and stable against iron.', tag: boron}
  wrong:
    - {text: Alumina stands interrupted cuts better than high-speed steel., why: Ceramics are brittle., tag: tough}
    - {text: High-speed steel has a greater hot hardness than cemented carbide., why: Carbide stays hard to a much higher temperature., tag: hot}
    - {text: Cubic boron nitride is harder than diamond., why: It ranks second to diamond., tag: hard}
    - {text: Diamond is the usual choice for rough turning steel., why: It reacts with hot iron., tag: diamond}
    - {text: More cobalt makes a cemented carbide harder., why: The binder is softer than the carbide., tag: cobalt}
    - {text: Cubic boron nitride reacts with iron more readily than diamond does., why: It is far more stable against iron., tag: boron}
solution: |
  A tool material must stay hard when hot, resist shock, and not react with the work. In general, the harder the
  material, the less tough it is.
