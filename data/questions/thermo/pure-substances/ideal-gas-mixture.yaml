title: Partial pressure and gas constant of a mixture
exams: [gate, ese, rpsc]
difficulty: easy
level: multi-step
givens:
  gases:
    rows:
      - {first: nitrogen, first_molar_mass: 28 kg/kmol, second: carbon dioxide, second_molar_mass: 44 kg/kmol}
      - {first: carbon dioxide, first_molar_mass: 44 kg/kmol, second: nitrogen, second_molar_mass: 28 kg/kmol}
      - {first: methane, first_molar_mass: 16 kg/kmol, second: nitrogen, second_molar_mass: 28 kg/kmol}
      - {first: argon, first_molar_mass: 40 kg/kmol, second: nitrogen, second_molar_mass: 28 kg/kmol}
      - {first: carbon dioxide, first_molar_mass: 44 kg/kmol, second: methane, second_molar_mass: 16 kg/kmol}
  first_mass: {from: 2, to: 6, step: 1, unit: kg}
  second_mass: {from: 3, to: 9, step: 1, unit: kg}
  pressure: {from: 200, to: 600, step: 50, unit: kPa}
  universal_constant: 8.314 kJ/(kmol·K)
solver: thermo.mixtures.two_gases
require: [first_mass != second_mass]
text: >
  A vessel holds {{ first_mass }} of {{ first }} (molar mass {{ first_molar_mass }}) mixed with
  {{ second_mass }} of {{ second }} (molar mass {{ second_molar_mass }}), at a total absolute pressure of
  {{ pressure }}. Both gases are ideal[[gas_constant: , and the universal gas constant is {{ universal_constant }}]].
ask:
  partial_pressure:
    prompt: The partial pressure of the {{ first }}
    options_between: [0 kPa, pressure]
    unit: kPa
    decimals: 1
    slips:
      - value: pressure * first_mass / (first_mass + second_mass)
        why: Partial pressure follows the mole fraction, not the mass fraction.
      - value: pressure - partial_pressure
        why: That is the partial pressure of the {{ second }}.
      - with: {first_molar_mass: second_molar_mass, second_molar_mass: first_molar_mass}
        why: The amount of a gas is its mass divided by its molar mass, not multiplied by it.
      - value: pressure * first_amount / second_amount
        why: A mole fraction is taken on the whole mixture, not on the other gas.
  gas_constant:
    prompt: The specific gas constant of the mixture
    options_between: [universal_constant / first_molar_mass, universal_constant / second_molar_mass]
    unit: J/(kg·K)
    decimals: 0
    tolerance: 1 %
parts:
  - Determine the partial pressure of the {{ first }} and the gas constant of the mixture.
solution: |
  The number of kilomoles of each gas is its mass divided by its molar mass, $n = m/M$:

  $$n_1 = \frac{ {{ first_mass|num }} }{ {{ first_molar_mass|num }} } = {{ first_amount }}, \qquad n_2 = \frac{ {{ second_mass|num }} }{ {{ second_molar_mass|num }} } = {{ second_amount }}$$
  ---
  By Dalton's law, the {{ first }} exerts its mole fraction of the total pressure:

  $$p_1 = \frac{n_1}{n_1 + n_2}\,p = \frac{ {{ first_amount|num }} }{ {{ first_amount|num }} + {{ second_amount|num }} } \times {{ pressure|num }} = {{ partial_pressure }}$$
  ---
  The gas constant is the universal constant divided by the mixture's mass per kilomole:

  $$R = \frac{\bar R(n_1 + n_2)}{m_1 + m_2} = \frac{8314 \times ({{ first_amount|num }} + {{ second_amount|num }})}{ {{ first_mass|num }} + {{ second_mass|num }} } = {{ gas_constant }}$$
examples:
  - source: Each gas alone in 2 m³ at 300 K, by p = mRT/V; the gas constants averaged by mass.
    givens: {first: nitrogen, second: carbon dioxide, first_mass: 3 kg, second_mass: 5 kg, pressure: 275.334 kPa}
    answers: {partial_pressure: 133.618 kPa, gas_constant: 229.44 J/(kg·K)}
