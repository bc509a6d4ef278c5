title: Polarity and shielding gas in arc welding
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
statements:
  about: gas-shielded arc welding
  right:
    - {text: Gas tungsten arc welding of aluminium commonly uses alternating current., why: The electrode-positive half cycles break up the oxide., tag: aluminium}
    - {text: 'In gas tungsten arc welding, electrode-negative current penetrates deeper than electrode-positive.', why: Most of the heat is released at
        the work., tag: depth}
    - {text: Gas metal arc welding normally uses a positive electrode., why: This gives a stable arc and smooth transfer., tag: wire}
    - {text: Carbon dioxide can shield the gas metal arc welding of mild steel., why: Deoxidisers in the wire deal with the oxygen., tag: gas}
    - {text: Short-circuiting transfer suits thin sheet., why: Its heat input is low., tag: thin}
    - {text: Helium gives a higher arc voltage than argon at the same arc length., why: It is harder to ionise., tag: helium}
  wrong:
    - {text: The oxide on aluminium is cleaned off while the electrode is negative., why: Cleaning occurs when the work is the cathode., tag: aluminium}
    - {text: A tungsten electrode can carry more current when positive than when negative., why: A positive electrode overheats., tag: depth}
    - {text: Gas metal arc welding of steel normally uses alternating current., why: 'It uses direct current, with the wire positive.', tag: wire}
    - {text: Carbon dioxide is the usual shield for a tungsten electrode., why: It would oxidise the tungsten., tag: gas}
    - {text: Spray transfer occurs at lower currents than short-circuiting transfer., why: Spray needs a current above the transition value., tag: thin}
    - {text: An arc is easier to start in helium than in argon., why: Argon ionises more easily., tag: helium}
solution: |
  In gas-shielded welding, the gas protects the electrode and the pool, while the polarity and the current decide
  where the heat goes and how metal is transferred. All are chosen to suit the electrode and the work.
