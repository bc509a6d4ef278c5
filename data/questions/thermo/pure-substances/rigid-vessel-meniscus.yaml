title: Liquid level in a heated rigid vessel
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  volume: {of: [2, 3, 4, 5], unit: litre}
  v: {of: [0.0016, 0.002, 0.0025, 0.008, 0.01, 0.02], unit: m^3/kg}
  mass: {formula: volume / v, step: 0.05, unit: kg}
  critical_volume: 0.0031 m^3/kg
let:
  specific_volume: {formula: volume / mass, unit: m^3/kg}
text: The sealed rigid vessel shown (not to scale) has a volume of {{ volume }} and holds {{ mass }} of water, as liquid and vapour at 100
  °C. The critical specific volume of water is {{ critical_volume }}.
figure: thermo.processes.sealed_vessel
unprinted: [v]
pools:
  - prompt: The vessel is heated slowly until one phase is left. Towards the end of the heating, the liquid level
    right:
      - {text: rises until liquid fills the vessel, why: 'The specific volume is below the critical value, so the vapour finally condenses and only liquid is left.', when: v < 0.0031
          m^3/kg}
      - {text: falls until vapour fills the vessel, why: 'The specific volume is above the critical value, so all the liquid finally evaporates.', when: v > 0.0031
          m^3/kg}
    wrong:
      - {text: rises until liquid fills the vessel, why: That needs a specific volume below the critical value., when: v >
          0.0031 m^3/kg}
      - {text: falls until vapour fills the vessel, why: That needs a specific volume above the critical value., when: v <
          0.0031 m^3/kg}
      - {text: 'vanishes part of the way up, at the critical point', why: That needs exactly the critical specific volume.}
      - {text: stays at its initial height, why: 'The liquid expands and mass passes between the phases, so the level must move until one phase fills the vessel.'}
solution: |
  The mass and the volume are fixed, so the specific volume stays constant:

  $$v = \frac{V}{m} = \frac{ {{ volume|si }} }{ {{ mass|num }} } = {{ specific_volume }}$$

  On heating, the state moves vertically upwards on the $T$–$v$ diagram. It passes to the {% if v < critical_volume %}left of the critical point and meets the saturated-liquid line{% else %}right of the critical point and meets the saturated-vapour line{% endif %}.
