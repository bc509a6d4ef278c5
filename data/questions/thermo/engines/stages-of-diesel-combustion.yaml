title: Stages of combustion in a diesel engine
exams: [ese, rpsc]
difficulty: medium
level: recall
text: Describe the four stages of combustion in a compression-ignition engine. Explain how diesel knock arises, and give two
  ways of reducing it.
points:
  - each: 2
    heading: Stages
    of:
      - text: Ignition delay, while the fuel evaporates and mixes
        terms: [ignition delay | delay period | ignition lag]
      - text: Rapid burning of the premixed fuel
        terms: [rapid combustion | rapid burning | uncontrolled | premixed]
      - text: Burning controlled by injection and mixing
        terms: [controlled combustion | controlled burning | mixing controlled | diffusion]
      - text: After-burning during expansion
        terms: [after-burning | afterburning | after burning]
  - each: 3
    heading: Knock
    of:
      - text: A long delay lets fuel accumulate, which then burns at once.
        terms:
          - accumulates | accumulation | collects
          - long delay | longer delay | delay is long | long ignition delay | delay period is long
  - each: 1.5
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
  **Stages**

  1. *Ignition delay.* This is the interval from the start of injection to the start of burning. In the physical delay the spray atomises, evaporates and mixes with the hot air; in the chemical delay slow pre-flame reactions take place. The pressure hardly departs from the compression curve.
  2. *Rapid (uncontrolled) combustion.* The premixed fuel that collected during the delay ignites at many points together. The pressure rises steeply, at a rate set by the amount of that fuel, and cannot be controlled by the injector.
  3. *Controlled combustion.* The cylinder is now so hot that fuel burns almost as it enters. The rate of burning is set by the rates of injection and mixing, and the stage ends near the maximum temperature of the cycle.
  4. *After-burning.* The remaining fuel and soot burn as they find oxygen during the expansion stroke. Heat released so late gives little work, and raises the exhaust temperature.

  **Knock**

  If the delay is long, much fuel accumulates in the cylinder and then burns at once. The very high rate of pressure rise sets up pressure waves, heard as knock, which cause rough running and overload the bearings. Diesel knock thus occurs at the start of combustion, whereas a petrol engine knocks near its end.

  **Remedies** (any two)

  - Use a fuel of higher cetane number, which ignites after a shorter delay.
  - Make the air hotter and denser at injection, by a higher compression ratio or by supercharging, which also shortens the delay.
  - Inject a small pilot quantity first, so that little fuel is present when burning begins.
solution_figure: thermo.engines.diesel_combustion_stages
