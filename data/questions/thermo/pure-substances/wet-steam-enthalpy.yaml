title: Dryness and enthalpy of wet steam
exams: [gate, ese, ssc]
difficulty: easy
level: multi-step
family: wet-steam
givens:
  steam:
    rows:
      - {pressure: 300 kPa, vf: 0.001073 m^3/kg, vg: 0.6058 m^3/kg, hf: 561.4 kJ/kg, hfg: 2163.5 kJ/kg}
      - {pressure: 400 kPa, vf: 0.001084 m^3/kg, vg: 0.4624 m^3/kg, hf: 604.7 kJ/kg, hfg: 2133.4 kJ/kg}
      - {pressure: 500 kPa, vf: 0.001093 m^3/kg, vg: 0.3748 m^3/kg, hf: 640.1 kJ/kg, hfg: 2108.0 kJ/kg}
      - {pressure: 600 kPa, vf: 0.001101 m^3/kg, vg: 0.3156 m^3/kg, hf: 670.4 kJ/kg, hfg: 2085.8 kJ/kg}
      - {pressure: 800 kPa, vf: 0.001115 m^3/kg, vg: 0.2403 m^3/kg, hf: 720.9 kJ/kg, hfg: 2047.4 kJ/kg}
      - {pressure: 1000 kPa, vf: 0.001127 m^3/kg, vg: 0.1944 m^3/kg, hf: 762.5 kJ/kg, hfg: 2014.6 kJ/kg}
      - {pressure: 1200 kPa, vf: 0.001139 m^3/kg, vg: 0.1633 m^3/kg, hf: 798.3 kJ/kg, hfg: 1985.4 kJ/kg}
      - {pressure: 1500 kPa, vf: 0.001154 m^3/kg, vg: 0.1317 m^3/kg, hf: 844.6 kJ/kg, hfg: 1946.4 kJ/kg}
  mass: {from: 2, to: 8, step: 0.5, unit: kg}
  volume: {from: 0.3, to: 1.5, step: 0.1, unit: m^3}
solver: thermo.pure_substances.wet_steam
require: [dryness > 0.25, dryness < 0.9, abs(dryness - 0.5) > 0.04]
text: >
  A drum of volume {{ volume }} contains {{ mass }} of water and steam in equilibrium at
  {{ pressure }}. At this pressure $v_f = {{ vf }}$, $v_g = {{ vg }}$, $h_f = {{ hf }}$ and
  $h_{fg} = {{ hfg }}$.
ask:
  dryness:
    prompt: The dryness fraction of the mixture
    decimals: 3
    within: [0, 1]
  enthalpy:
    prompt: The specific enthalpy of the mixture
    unit: kJ/kg
    decimals: 0
    options_between: [hf, hf + hfg + 1 kJ/kg]
    follows: hf + dryness * hfg
    slips:
      - value: dryness * hfg
        why: The enthalpy of the saturated liquid, $h_f$, must be added.
      - value: hf + (1 - dryness) * hfg
        why: The dryness fraction is the mass fraction of vapour, but it was taken as that of liquid.
      - value: hf + dryness * (hf + hfg)
        why: The dryness fraction multiplies $h_{fg}$, not $h_g$, when $h_f$ is added in full.
      - value: hf + dryness * (hfg - hf)
        why: The value given is already $h_{fg} = h_g - h_f$, so $h_f$ is not subtracted again.
      - value: hf + hfg
        why: That is the enthalpy of dry saturated steam, but the drum also holds liquid.
parts:
  - Determine the dryness fraction and the specific enthalpy of the mixture.
solution: |
  The specific volume, $v = V/m = {{ volume|num }}/{{ mass|num }} = {{ specific_volume }}$, lies between $v_f$ and $v_g$ at
  {{ pressure }}, and fixes the dryness fraction:

  $$x = \frac{v - v_f}{v_g - v_f} = \frac{ {{ specific_volume|num }} - {{ vf|num }} }{ {{ vg|num }} - {{ vf|num }} } = {{ dryness }}$$
  ---
  All the mixture has the enthalpy of the liquid, and the fraction $x$ has the latent heat as well:

  $$h = h_f + x h_{fg} = {{ hf|num }} + {{ dryness }} \times {{ hfg|num }} = {{ enthalpy }}$$
examples:
  - source: CoolProp's state of water at 1000 kPa and a density of 8 kg/m³.
    givens: {mass: 4 kg, volume: 0.5 m^3, pressure: 1000 kPa}
    answers: {dryness: 0.64105, enthalpy: 2054 kJ/kg}
