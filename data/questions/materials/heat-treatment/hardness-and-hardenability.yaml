title: Reasoning about hardness and hardenability
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: the quenching of steels
  right:
    - {text: Adding chromium lowers the critical cooling rate., why: 'Chromium delays the formation of pearlite, so a slower quench still gives martensite.', tag: alloy}
    - {text: The hardness of martensite depends mainly on its carbon content., why: The hardness comes from the carbon trapped in the lattice; alloying mainly changes the depth of hardening., tag: carbon}
    - {text: Coarser austenite grains give deeper hardening., why: 'Pearlite nucleates at grain boundaries, so coarser grains delay it and let martensite form deeper.', tag: grain}
    - {text: A flatter end-quench curve shows a higher hardenability., why: 'A flat curve means that martensite still forms far from the quenched end, where cooling is slow.', tag: curve}
    - {text: A high-carbon steel retains more austenite than a low-carbon steel after the same full quench., why: 'Carbon lowers the temperature range in which martensite forms, so less of the change is complete at room temperature.', tag: retained}
    - {text: A thick bar may keep a soft core in a quench that hardens a thin bar right through., why: 'The core of a thick bar cools more slowly, and may fall below the critical cooling rate.', tag: size}
  wrong:
    - {text: Adding chromium moves the pearlite nose to shorter times., why: 'Chromium diffuses slowly and delays pearlite, so the nose moves to longer times.', tag: alloy}
    - {text: 'Of two steels, the one with the harder quenched surface must harden more deeply.', why: 'Surface hardness depends on the carbon content, whereas the depth of hardening depends mainly on alloying and grain size.', tag: carbon}
    - {text: Refining the austenite grains raises the hardenability., why: 'Finer grains give more boundary area at which pearlite nucleates, so the hardenability falls.', tag: grain}
    - {text: Hardness rises with distance from the quenched end of a Jominy bar., why: 'The cooling rate falls with distance, so less martensite forms and the hardness falls.', tag: curve}
    - {text: More carbon raises the temperature at which martensite starts., why: 'Carbon stabilises austenite, so it lowers the temperature at which martensite starts.', tag: retained}
    - {text: Oil hardens a given bar more deeply than agitated water., why: 'Oil cools more slowly than water, so the critical cooling rate is reached to a smaller depth.', tag: size}
