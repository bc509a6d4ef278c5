title: Stages of combustion in a diesel engine
exams: [ese, rpsc]
difficulty: medium
level: multi-step
text: Describe the four stages of combustion in a compression-ignition engine. Explain how diesel knock arises, and give two
  ways of reducing it.
points:
  - each: 2
    heading: Stages and knock
    of:
      - text: Ignition delay, while the fuel evaporates and mixes
        terms: [delay]
      - text: Rapid burning of the premixed fuel
        terms: [rapid | uncontrolled | premixed]
      - text: Burning controlled by injection and mixing
        terms: [controlled | diffusion]
      - text: After-burning during expansion
        terms: [after-burning | afterburning | after burning]
      - text: A long delay lets fuel accumulate, which then burns at once.
        terms: [accumulates | accumulate | accumulation | collects]
  - each: 2
    take: 2
    heading: Remedies
    of:
      - text: A fuel of higher cetane number
        terms: [cetane]
      - text: Hotter or denser air at injection
        terms: [compression ratio | supercharging | temperature]
      - text: Less fuel injected during the delay
        terms: [pilot]
solution: |
  **Stages.** In the ignition delay, the spray breaks up, evaporates and begins to react, with little rise in pressure. Rapid combustion follows, as the premixed fuel burns and the pressure rises steeply. In controlled combustion, fuel burns as fast as it is injected and mixed. In after-burning, the last fuel and soot burn during expansion.

  **Knock.** If the delay is long, much fuel accumulates and then burns at once. The very steep rise in pressure is heard as knock.

  **Remedies.** Shorten the delay with a fuel of higher cetane number, a higher compression ratio or supercharging, or use a small pilot injection.
