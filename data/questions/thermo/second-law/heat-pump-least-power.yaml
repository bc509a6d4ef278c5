title: Least power for a heat pump
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: reversible-heat-pump
givens:
  inside: {from: 20, to: 27, step: 1, unit: °C}
  outside: {from: -15, to: -2, step: 1, unit: °C}
  heat_loss: {from: 12, to: 40, step: 2, unit: kW}
solver: thermo.second_law.reversible_heat_pump
text: >
  On a winter night a building loses {{ heat_loss }} to the outside air, which is at {{ outside }}. A
  heat pump that draws heat from the outside air keeps the building at {{ inside }}.
ask:
  cop:
    prompt: The maximum possible coefficient of performance of the heat pump
    decimals: 2
    marks: 1
  power:
    prompt: The minimum power required to run the heat pump
    unit: kW
    options_between: [0, heat_loss]
    marks: 1
    follows: heat_loss / cop
    slips:
      - value: heat_loss / (cop - 1)
        why: That uses a refrigerator's COP; a heat pump is rated on the heat that it delivers.
      - value: heat_loss - power
        why: That is the heat drawn from the outside air, not the work.
      - value: heat_loss * (inside - outside) / (inside - 273.15 K)
        why: The Carnot COP needs absolute temperatures.
      - with: {outside: 546.3 K - outside}
        why: The outside air is below 0 °C, so the magnitudes of the two Celsius readings add.
      - value: heat_loss / (cop + 1)
        why: The COP $T_H/(T_H - T_L)$ is already that of a heat pump, so 1 is not added to it.
parts:
  - Determine the minimum power required to run the heat pump.
solution: |
  The power is a minimum when the heat pump is reversible. With temperatures in kelvins,

  $$\text{COP} = \frac{T_H}{T_H - T_L} = \frac{ {{ inside|num('K', 5) }} }{ {{ inside|num('K', 5) }} - {{ outside|num('K', 5) }} } = {{ cop }}$$
  ---
  The heat pump must deliver the heat that the building loses:

  $$P = \frac{\dot Q_H}{\text{COP} } = \frac{ {{ heat_loss|num }} }{ {{ cop }} } = {{ power }}$$
examples:
  - source: An entropy balance. 30 kW at 300 K is 0.1 kW/K, which brings 27 kW from 270 K; work is the rest.
    givens: {inside: 300 K, outside: 270 K, heat_loss: 30 kW}
    answers: {cop: 10, power: 3 kW}
