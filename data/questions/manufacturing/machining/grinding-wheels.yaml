title: Grinding and grinding wheels
exams: [gate, ese, ssc]
difficulty: easy
level: recall
statements:
  about: grinding
  right:
    - {text: The grade of a wheel indicates how firmly the bond holds the grains., why: Grade is the strength of the bond; a hard wheel retains its grains under a greater force than a soft one., tag: grade}
    - {text: A softer grade of wheel is usually chosen for a harder workpiece., why: 'The grains blunt quickly, and must be shed to expose sharp ones.', tag: [choice, grade]}
    - {text: A larger grit number means a finer grain., why: 'The grit number is the number of meshes per inch of the sieve, so a larger number passes only smaller grains.', tag: grit}
    - {text: The specific energy of grinding is much higher than that of turning., why: 'The chips are tiny, and many grains only rub or plough.', tag: energy}
    - {text: The grains cut with a large negative rake on average., why: 'The grains are blunt and randomly oriented, so most meet the work with a face that leans forwards.', tag: rake}
    - {text: Dressing exposes fresh cutting edges on a glazed wheel., why: It removes dull grains and embedded chips., tag: dressing}
    - {text: 'In a wheel marked A 46 K 5 V, the bond is vitrified.', why: 'The marking gives abrasive, grit, grade, structure and bond, in that order, and the last letter V stands for a vitrified bond.', tag: marking}
  wrong:
    - {text: The grade of a wheel indicates how hard its abrasive grains are., why: 'It tells the strength of the bond, not the hardness of the grains.', tag: grade}
    - {text: A harder grade of wheel is usually chosen for a harder workpiece., why: 'Hard work blunts the grains quickly; a hard wheel would retain them and become glazed, so a soft grade is used.', tag: choice}
    - {text: A larger grit number means a coarser grain., why: 'The grit number is the number of meshes per inch of the sieve, so a larger number means a finer grain.', tag: grit}
    - {text: The specific energy of grinding is much lower than that of turning., why: 'It is many times higher, because of rubbing and the tiny chips.', tag: energy}
    - {text: Diamond is the preferred abrasive for plain carbon steels., why: Diamond reacts with hot iron and wears fast; alumina or cubic boron nitride is used., tag: abrasive}
    - {text: The grinding ratio is the volume of wheel worn divided by the volume of work removed., why: That is its reciprocal; the ratio is the volume of work removed divided by the volume of wheel worn., tag: ratio}
    - {text: 'In a wheel marked A 46 K 5 V, the abrasive is silicon carbide.', why: A stands for aluminium oxide; silicon carbide is C., tag: marking}
