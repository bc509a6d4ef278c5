title: Choosing a surface-hardening process
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
pools:
  - prompt: A finish-machined spindle of a chromium-aluminium steel needs a very hard case, with no quench and minimum distortion. Which process is the most
      suitable?
    right:
      - {text: Nitriding}
    wrong:
      - {text: Carburising, why: 'Carburising needs about 900 °C and a quench, both of which distort the part.'}
      - {text: Cyaniding, why: 'A cyanided part must be quenched from the bath, which distorts it.'}
      - {text: Induction hardening, why: 'Induction hardening forms martensite, and so needs a quench.'}
    solution: |
      Nitriding forms hard nitrides of chromium and aluminium at about 500 °C. It needs no quench, so there is
      little distortion.
  - prompt: A gear of 0.15% carbon steel needs a hard case 1.5 mm deep. Which process is the most suitable?
    right:
      - {text: Carburising and quenching}
    wrong:
      - {text: Induction hardening, why: There is too little carbon to form hard martensite.}
      - {text: Cyaniding and quenching, why: Its case is only a few tenths of a millimetre deep.}
      - {text: Nitriding, why: 'Its case is thin, and needs nitride-forming elements.'}
    solution: |
      This steel has too little carbon to harden. Carburising adds carbon to the depth required, and the quench
      turns that layer to martensite.
  - prompt: The journals of a 0.45% carbon steel shaft must be hardened in seconds, with no change of composition. Which process is the most suitable?
    right:
      - {text: Induction hardening}
    wrong:
      - {text: Carburising, why: 'It adds carbon, and takes hours.'}
      - {text: Nitriding, why: 'It adds nitrogen, and takes many hours.'}
      - {text: Cyaniding, why: It adds both carbon and nitrogen.}
    solution: |
      This steel already has enough carbon. Induced currents heat its surface in seconds, and a quench hardens it.
  - prompt: Small mild steel screws need a thin case rich in both carbon and nitrogen. Which process is the most suitable?
    right:
      - {text: Cyaniding}
    wrong:
      - {text: Pack carburising, why: It adds carbon only.}
      - {text: Gas nitriding, why: It adds nitrogen only.}
      - {text: Flame hardening, why: It adds nothing to the surface.}
    solution: |
      A molten cyanide bath supplies both carbon and nitrogen, and quickly gives a thin case.
