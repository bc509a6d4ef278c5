title: Polarity and shielding gas in arc welding
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
statements:
  about: gas-shielded arc welding
  right:
    - {text: Gas tungsten arc welding of aluminium commonly uses alternating current., why: The electrode-positive half cycles break up the oxide., tag: aluminium}
    - {text: 'In gas tungsten arc welding, electrode-negative current penetrates deeper than electrode-positive.', why: 'Electrons strike the positive work and release most of the heat there, so the penetration is deeper.', tag: depth}
    - {text: Gas metal arc welding normally uses a positive electrode., why: 'With the wire positive, the arc is stable and the metal transfers smoothly, with good penetration.', tag: wire}
    - {text: Carbon dioxide can shield the gas metal arc welding of mild steel., why: 'Carbon dioxide releases oxygen in the arc, but manganese and silicon in the wire remove it from the pool.', tag: gas}
    - {text: Short-circuiting transfer suits thin sheet., why: 'The arc is repeatedly extinguished and the current is low, so the heat input is too small to burn through.', tag: thin}
    - {text: Helium gives a higher arc voltage than argon at the same arc length., why: 'Helium has a higher ionisation potential than argon, so the arc needs a higher voltage.', tag: helium}
  wrong:
    - {text: The oxide on aluminium is cleaned off while the electrode is negative., why: 'Positive ions break up the oxide when the work is the cathode, that is, while the electrode is positive.', tag: aluminium}
    - {text: A tungsten electrode can carry more current when positive than when negative., why: 'A positive electrode is bombarded by electrons and overheats, so it can carry much less current.', tag: depth}
    - {text: Gas metal arc welding of steel normally uses alternating current., why: 'Gas metal arc welding uses direct current with the wire positive, which gives a stable arc and smooth metal transfer.', tag: wire}
    - {text: Carbon dioxide is the usual shield for a tungsten electrode., why: 'Carbon dioxide would oxidise the hot tungsten, so argon or helium is used.', tag: gas}
    - {text: Spray transfer occurs at lower currents than short-circuiting transfer., why: Spray transfer needs a current above the transition value; short-circuiting occurs at the lowest currents., tag: thin}
    - {text: An arc is easier to start in helium than in argon., why: 'Argon has the lower ionisation potential, so the arc starts more easily in it.', tag: helium}
