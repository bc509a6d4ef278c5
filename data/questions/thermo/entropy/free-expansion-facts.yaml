title: Free expansion of an ideal gas
exams: [gate, ese, rpsc]
difficulty: hard
level: direct
text: An ideal gas expands into a vacuum inside a rigid, insulated vessel, so that its volume doubles.
statements:
  about: this process
  right:
    - {text: The gas does no work., why: 'The gas expands into a vacuum, so there is no resisting pressure against which to do work.', tag: work}
    - {text: The final temperature equals the initial temperature., why: 'The internal energy is unchanged, and depends on
        temperature alone.', tag: temperature}
    - {text: The specific entropy rises by $R\ln 2$., why: 'The end states have the same temperature, so $\Delta s = R\ln(v_2/v_1) = R\ln 2$.', tag: entropy}
    - {text: The final pressure is half the initial pressure., why: 'The temperature is unchanged, so $pV$ is the same, and doubling the volume halves the pressure.', tag: pressure}
    - {text: The entropy of the surroundings is unchanged., why: 'The vessel is insulated, so no heat, and hence no entropy, passes to the surroundings.', tag: outside}
  wrong:
    - {text: The gas does the work $RT\ln 2$ per unit mass., why: That is the work of a reversible isothermal expansion; against a vacuum no work is done., tag: work}
    - {text: The final temperature is lower than the initial temperature., why: 'With no work or heat transfer the internal energy is unchanged, and so is the temperature of an ideal gas.', tag: temperature}
    - {text: The entropy of the gas is unchanged., why: 'The process is adiabatic but irreversible, so entropy is generated: $\Delta s = R\ln 2$.', tag: entropy}
    - {text: The end states satisfy $p_1V_1^\gamma = p_2V_2^\gamma$., why: 'That holds only for a reversible adiabatic process; here the temperature is unchanged, so $p_1V_1 = p_2V_2$.',
      tag: pressure}
    - {text: The entropy of the surroundings falls., why: 'The surroundings exchange no heat with the insulated vessel, so their entropy is unchanged.', tag: outside}
solution: |
  In a free expansion there is neither heat transfer nor work, so the internal energy is unchanged. The process is irreversible.
