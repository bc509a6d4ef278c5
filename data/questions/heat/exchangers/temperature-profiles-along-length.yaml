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
        why: Here the streams flow the same way.
      - variant: condenser
        why: Here the hot stream does not cool, as if its capacity rate were infinite.
    solution: |
      The hot stream has the smaller $C$, so its temperature changes more than that of the cold stream.
  - prompt: Which one of the following is a counterflow exchanger, with no change of phase, in which the cold stream has the smaller
      heat capacity rate?
    figure: heat.option_plots.exchanger_profiles
    right:
      - variant: cold-smaller
    wrong:
      - variant: hot-smaller
        why: Here the hot stream changes more, so it has the smaller capacity rate.
      - variant: parallel
        why: Here the streams flow the same way.
      - variant: evaporator
        why: Here the cold stream does not warm, as if its capacity rate were infinite.
    solution: |
      The cold stream has the smaller $C$, so its temperature changes more than that of the hot stream.
  - prompt: Which one of the following is a condenser of saturated steam, with no subcooling?
    figure: heat.option_plots.exchanger_profiles
    right:
      - variant: condenser
    wrong:
      - variant: evaporator
        why: Here it is the cold stream that changes phase.
      - variant: parallel
        why: Condensing steam does not cool.
      - variant: hot-smaller
        why: Condensing steam does not cool.
    solution: |
      Condensing steam gives up latent heat at one temperature, so its line is level while the coolant's
      temperature rises.
solution: |
  The heat lost by the hot stream is gained by the cold one. With no change of phase, a stream's temperature
  changes by $Q/C$, where $C$ is its heat capacity rate.
