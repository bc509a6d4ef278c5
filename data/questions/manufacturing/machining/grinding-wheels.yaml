title: Grinding and grinding wheels
exams: [gate, ese, ssc]
difficulty: easy
level: recall
statements:
  about: grinding
  right:
    - {text: The grade of a wheel tells how firmly the bond holds the grains., why: A hard wheel keeps its grains under a greater force., tag: grade}
    - {text: A softer grade of wheel is usually chosen for a harder workpiece., why: 'The grains blunt quickly, and must be shed to expose sharp ones.', tag: [choice, grade]}
    - {text: A larger grit number means a finer grain., why: It counts the meshes per inch of the sieve., tag: grit}
    - {text: Its specific energy is much higher than that of turning., why: 'The chips are tiny, and many grains only rub or plough.', tag: energy}
    - {text: The grains cut with a large negative rake on average., why: They are blunt and set at random., tag: rake}
    - {text: Dressing exposes fresh cutting edges on a glazed wheel., why: It removes dull grains and embedded chips., tag: dressing}
    - {text: 'In a wheel marked A 46 K 5 V, the bond is vitrified.', why: 'The marking gives abrasive, grit, grade, structure and bond, in that order.', tag: marking}
  wrong:
    - {text: The grade of a wheel tells how hard its abrasive grains are., why: 'It tells the strength of the bond, not the hardness of the grains.', tag: grade}
    - {text: A harder grade of wheel is usually chosen for a harder workpiece., why: It would hold on to blunt grains and glaze., tag: choice}
    - {text: A larger grit number means a coarser grain., why: 'It counts the meshes per inch, so the grain is finer.', tag: grit}
    - {text: Its specific energy is much lower than that of turning., why: 'It is many times higher, because of rubbing and the tiny chips.', tag: energy}
    - {text: Diamond is the preferred abrasive for plain carbon steels., why: Diamond reacts with hot iron and wears fast; alumina or cubic boron nitride is used., tag: abrasive}
    - {text: The grinding ratio is the volume of wheel worn over the volume of work removed., why: It is the volume of work removed over the volume of wheel worn., tag: ratio}
    - {text: 'In a wheel marked A 46 K 5 V, the abrasive is silicon carbide.', why: A stands for aluminium oxide; silicon carbide is C., tag: marking}
solution: |
  Each abrasive grain takes a tiny chip at a negative rake, so the energy per unit volume is high. A well-chosen
  wheel holds its grains while they are sharp, and sheds them when they are blunt.
