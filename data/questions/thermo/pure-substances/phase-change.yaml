title: Phase change of water
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: triple-and-critical-points
statements:
  about: pure water
  right:
    - text: Its latent heat of vaporisation is zero at the critical point.
      why: Saturated liquid and vapour become identical there.
      tag: critical
    - text: Its saturation temperature rises as the pressure rises.
      why: The vapour-pressure curve has a positive slope.
      tag: boiling
    - text: Pressure and temperature together do not fix the state of wet steam.
      why: They depend on each other there, so a third value such as the dryness is needed.
      tag: wet
    - text: Ice heated at a pressure below that of the triple point sublimes.
      why: No stable liquid exists below the triple-point pressure.
      tag: triple
    - text: The melting point of ordinary ice falls as the pressure rises.
      why: Ice contracts on melting, so the fusion line has a negative slope.
      tag: melting
    - text: On the Mollier chart, an isobar is a straight line in the wet region.
      why: Its slope is $T$, which is constant there.
      tag: mollier
  wrong:
    - text: Its latent heat of vaporisation is greatest at the critical point.
      why: The latent heat falls to zero there.
      tag: critical
    - text: Its latent heat of vaporisation rises as the pressure rises.
      why: It falls, and vanishes at the critical point.
      tag: critical
    - text: Its saturation temperature falls as the pressure rises.
      why: It rises, which is how a pressure cooker works.
      tag: boiling
    - text: Pressure and temperature together fix the dryness of wet steam.
      why: Every dryness from 0 to 1 has the same pressure and temperature.
      tag: wet
    - text: Ice heated at a pressure below that of the triple point melts and then boils.
      why: It passes straight to vapour.
      tag: triple
    - text: The melting point of ordinary ice rises as the pressure rises.
      why: That is so for substances that expand on melting; ice contracts.
      tag: melting
    - text: On the Mollier chart, an isotherm is horizontal in the wet region.
      why: It coincides with the isobar, whose slope is $T$.
      tag: mollier
solution: |
  While two phases of a pure substance coexist, the pressure fixes the temperature. Heat added then changes the
  proportions of the phases, not the temperature.
