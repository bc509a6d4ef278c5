title: Stages of combustion in a diesel engine
exams: [ese, rpsc]
difficulty: medium
level: recall
text: Describe the four stages of combustion in a compression-ignition engine. Explain how diesel knock arises, and give two
  ways of reducing it.
points:
  - each: 2
    heading: Stages and knock
    of:
      - text: Ignition delay, while the fuel evaporates and mixes
        terms: [ignition delay | delay period | ignition lag]
      - text: Rapid burning of the premixed fuel
        terms: [rapid combustion | rapid burning | uncontrolled | premixed]
      - text: Burning controlled by injection and mixing
        terms: [controlled combustion | controlled burning | mixing controlled | diffusion]
      - text: After-burning during expansion
        terms: [after-burning | afterburning | after burning]
      - text: A long delay lets fuel accumulate, which then burns at once.
        terms:
          - accumulates | accumulation | collects
          - long delay | longer delay | delay is long | long ignition delay | delay period is long
  - each: 2
    take: 2
    heading: Remedies
    of:
      - text: A fuel of higher cetane number
        terms: [higher cetane | high cetane | raise the cetane | increase the cetane | increasing the cetane]
      - text: Hotter or denser air at injection
        terms:
          - higher compression ratio | high compression ratio | raise the compression ratio
            | increase the compression ratio | supercharging | turbocharging | higher inlet temperature
            | preheating
      - text: Less fuel injected during the delay
        terms: [pilot]
solution: |
  **Stages.** In the ignition delay, the spray breaks up, evaporates and begins to react, with little rise in pressure. Rapid combustion follows, as the premixed fuel burns and the pressure rises steeply. In controlled combustion, fuel burns as fast as it is injected and mixed. In after-burning, the last fuel and soot burn during expansion.

  **Knock.** If the delay is long, much fuel accumulates and then burns at once. The very steep rise in pressure is heard as knock.

  **Remedies.** Shorten the delay with a fuel of higher cetane number, a higher compression ratio or supercharging, or use a small pilot injection.
