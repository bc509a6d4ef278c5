title: Free expansion of an ideal gas
exams: [gate, ese, rpsc]
difficulty: hard
level: direct
statements:
  about: an ideal gas that expands into a vacuum, doubling its volume, inside a rigid insulated vessel
  right:
    - {text: The gas does no work., why: Nothing resists the expansion., tag: work}
    - {text: The final temperature equals the initial temperature., why: 'The internal energy is unchanged, and depends on
        temperature alone.', tag: temperature}
    - {text: The specific entropy rises by $R\ln 2$., why: The end states lie on one isotherm., tag: entropy}
    - {text: The final pressure is half the initial pressure., why: The volume doubles at the same temperature., tag: pressure}
    - {text: The entropy of the surroundings is unchanged., why: No heat reaches them., tag: outside}
  wrong:
    - {text: The gas does the work $RT\ln 2$ per unit mass., why: That needs a reversible isothermal expansion., tag: work}
    - {text: The gas ends colder than it began., why: 'It does no work, so it loses no energy.', tag: temperature}
    - {text: The entropy of the gas is unchanged., why: The process is adiabatic but irreversible., tag: entropy}
    - {text: The end states satisfy $p_1V_1^\gamma = p_2V_2^\gamma$., why: That holds for a reversible adiabatic process.,
      tag: pressure}
    - {text: The entropy of the surroundings falls., why: They exchange no heat with the vessel., tag: outside}
solution: |
  With no heat and no work, the internal energy and so the temperature end unchanged. Entropy is a property, so it rises as in an isothermal expansion.
