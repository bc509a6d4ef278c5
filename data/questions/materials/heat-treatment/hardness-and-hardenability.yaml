title: Reasoning about hardness and hardenability
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: the quenching of steels
  right:
    - {text: Adding chromium lowers the critical cooling rate., why: It delays the formation of pearlite., tag: alloy}
    - {text: The hardness of martensite depends mainly on its carbon content., why: Alloying mainly changes the depth of hardening., tag: carbon}
    - {text: Coarser austenite grains give deeper hardening., why: There are fewer sites for pearlite to start., tag: grain}
    - {text: A flatter end-quench curve shows a higher hardenability., why: Hardness is kept at slower cooling rates., tag: curve}
    - {text: A high-carbon steel retains more austenite than a low-carbon steel after the same full quench., why: Carbon lowers the martensite range., tag: retained}
    - {text: A thick bar may keep a soft core in a quench that hardens a thin bar right through., why: Its core cools more slowly., tag: size}
  wrong:
    - {text: Adding chromium moves the pearlite nose to shorter times., why: It moves it to longer times., tag: alloy}
    - {text: 'Of two steels, the one with the harder quenched surface must harden more deeply.', why: Hardness and hardenability are separate., tag: carbon}
    - {text: Refining the austenite grains raises the hardenability., why: More boundary helps pearlite to start., tag: grain}
    - {text: Hardness rises with distance from the quenched end of a Jominy bar., why: The cooling rate falls with distance., tag: curve}
    - {text: More carbon raises the temperature at which martensite starts., why: It lowers it., tag: retained}
    - {text: Oil hardens a given bar more deeply than agitated water., why: Oil is the milder quench., tag: size}
solution: |
  Carbon sets how hard martensite is, and lowers the temperatures at which it forms. Hardenability is how slowly the steel can cool and still miss the pearlite nose; alloying and coarse grains raise it. The depth hardened also depends on the section and the quench.
