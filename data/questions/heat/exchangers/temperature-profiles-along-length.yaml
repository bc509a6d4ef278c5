title: Temperature profiles of heat exchangers
exams: [gate, ese, ssc]
difficulty: easy
level: direct
text: |
  Each option shows the temperatures of the two streams along a heat exchanger, with arrows for their directions.
pools:
  - prompt: Which one of the following is a counterflow exchanger in which the hot stream has the smaller heat capacity rate?
    figure: heat.option_plots.exchanger_profiles
    right:
      - variant: hot-smaller
    wrong:
      - variant: cold-smaller
        why: Here the cold stream changes more, so it has the smaller capacity rate.
      - variant: parallel
        why: 'Here both streams flow in the same direction, which is parallel flow.'
      - variant: condenser
        why: Here the hot stream does not cool, as if its capacity rate were infinite.
    solution: |
      In counterflow the arrows are opposed. Both streams exchange the same heat $Q = C\,\Delta T$, so the hot stream, with
      the smaller capacity rate $C$, has the larger change of temperature.
  - prompt: Which one of the following is a counterflow exchanger, with no change of phase, in which the cold stream has the smaller
      heat capacity rate?
    figure: heat.option_plots.exchanger_profiles
    right:
      - variant: cold-smaller
    wrong:
      - variant: hot-smaller
        why: Here the hot stream changes more, so it has the smaller capacity rate.
      - variant: parallel
        why: 'Here both streams flow in the same direction, which is parallel flow.'
      - variant: evaporator
        why: Here the cold stream does not warm, as if its capacity rate were infinite.
    solution: |
      In counterflow the arrows are opposed. Both streams exchange the same heat $Q = C\,\Delta T$, so the cold stream, with
      the smaller capacity rate $C$, has the larger change of temperature.
  - prompt: Which one of the following is a condenser of saturated steam, with no subcooling?
    figure: heat.option_plots.exchanger_profiles
    right:
      - variant: condenser
    wrong:
      - variant: evaporator
        why: 'Here the cold stream stays at one temperature, as in an evaporator.'
      - variant: parallel
        why: 'Here the hot stream cools, as in a parallel-flow exchanger with no change of phase.'
      - variant: hot-smaller
        why: 'Here the hot stream cools, as in a counterflow exchanger with no change of phase.'
    solution: |
      Condensing steam gives up latent heat at one temperature, so its line is level while the coolant's
      temperature rises.
