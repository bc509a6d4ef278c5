title: Modes of failure of machine parts
exams: [diploma]
difficulty: easy
level: recall
marks: 4
text: Name four modes in which a machine part can fail, and explain any three of them briefly.
points:
  - heading: Names
    take: 4
    each: 0.25
    of:
      - {text: Excessive elastic deflection, terms: [deflection | elastic]}
      - {text: Yielding, terms: [yield | yielding]}
      - {text: Ductile rupture, terms: [ductile]}
      - {text: Brittle fracture, terms: [brittle]}
      - {text: Fatigue, terms: [fatigue]}
      - {text: Creep (alone or with fatigue), terms: [creep]}
      - {text: Buckling, terms: [buckling]}
      - {text: Wear or fretting, terms: [wear | fretting]}
      - {text: Corrosion, terms: [corrosion]}
      - {text: Brinelling, terms: [brinelling]}
      - {text: Impact, terms: [impact]}
      - {text: Radiation damage, terms: [radiation]}
  - heading: Explanations
    take: 3
    of:
      - text: 'Elastic deflection: the part bends or twists too far to do its job, though it springs back.'
        terms: [deflection | elastic, stiffness | rigidity | springs back | too far]
      - text: 'Yielding: stress above the yield strength leaves a permanent deformation.'
        terms: [yield | yielding, permanent | plastic]
      - text: 'Ductile rupture: the part tears in two after much plastic flow.'
        terms: [ductile, necking | necks | plastic]
      - text: 'Brittle fracture: a crack runs suddenly, with almost no plastic flow.'
        terms: [brittle, sudden | suddenly | warning]
      - text: 'Fatigue: a crack grows under repeated stress until the part breaks.'
        terms: [fatigue, repeated | cyclic | fluctuating | reversed]
      - text: 'Creep: strain grows with time under a steady load, chiefly when hot.'
        terms: [creep, time | slowly | temperature]
      - text: 'Buckling: a slender part in compression bows sideways.'
        terms: [buckling, compression | compressive | slender]
      - text: 'Wear or fretting: rubbing removes material from the surfaces.'
        terms: [wear | fretting, rubbing | sliding | friction]
      - text: 'Corrosion: chemical attack eats the section away.'
        terms: [corrosion, chemical | electrochemical | rust]
      - text: 'Brinelling: a heavy contact load leaves permanent dents.'
        terms: [brinelling, dent | dents | indentation]
      - text: 'Impact: a blow raises the stress far above its static value.'
        terms: [impact, blow | shock]
      - text: 'Radiation damage: neutrons make the metal lose ductility.'
        terms: [radiation, neutron | neutrons | nuclear]
solution: |
  A part has failed when it can no longer perform its function, whether or not it has broken. Four common modes
  are excessive elastic deflection, yielding, fatigue and wear.

  - **Elastic deflection.** The part lacks stiffness: a gear shaft bends too far for the teeth to mesh
    correctly, though it springs back when unloaded.
  - **Yielding.** The stress exceeds the yield strength over much of a section, and the part takes a
    permanent set.
  - **Fatigue.** Under repeated stress, even below the yield strength, a crack starts at a notch and
    grows until the part breaks.
  - **Wear.** Rubbing removes material until the clearances are too large, as in a bush.
