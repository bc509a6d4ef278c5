title: Phase change of water
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: triple-and-critical-points
statements:
  about: pure water
  right:
    - text: Its latent heat of vaporisation is zero at the critical point.
      why: Saturated liquid and vapour become identical at the critical point, so no heat is needed to change one into the other.
      tag: critical
    - text: Its saturation temperature rises as the pressure rises.
      why: Water boils when its vapour pressure equals the applied pressure, and a higher vapour pressure needs a higher temperature.
      tag: boiling
    - text: Pressure and temperature together do not fix the state of wet steam.
      why: In the wet region the pressure fixes the temperature, so another property such as the dryness fraction is needed.
      tag: wet
    - text: Ice heated at a pressure below that of the triple point sublimes.
      why: No stable liquid exists below the triple-point pressure.
      tag: triple
    - text: The melting point of ordinary ice falls as the pressure rises.
      why: Ice contracts on melting, so the fusion line has a negative slope.
      tag: melting
    - text: On the Mollier chart, an isobar is a straight line in the wet region.
      why: From $T\,ds = dh - v\,dp$, the slope $dh/ds$ of an isobar is $T$, which is constant in the wet region.
      tag: mollier
  wrong:
    - text: Its latent heat of vaporisation is maximum at the critical point.
      why: The latent heat is zero at the critical point, where the liquid and vapour become identical.
      tag: critical
    - text: Its latent heat of vaporisation rises as the pressure rises.
      why: The latent heat falls as the pressure rises, because the vapour becomes more like the liquid.
      tag: critical
    - text: Its saturation temperature falls as the pressure rises.
      why: The saturation temperature rises with pressure, which is why water in a pressure cooker boils above 100 °C.
      tag: boiling
    - text: Pressure and temperature together fix the dryness of wet steam.
      why: Every dryness from 0 to 1 has the same pressure and temperature.
      tag: wet
    - text: Ice heated at a pressure below that of the triple point melts and then boils.
      why: No liquid can exist below the triple-point pressure, so the ice sublimes directly to vapour.
      tag: triple
    - text: The melting point of ordinary ice rises as the pressure rises.
      why: That is so for substances that expand on melting; ice contracts.
      tag: melting
    - text: On the Mollier chart, an isotherm is horizontal in the wet region.
      why: In the wet region an isotherm coincides with an isobar, which rises with the slope $dh/ds = T$.
      tag: mollier
