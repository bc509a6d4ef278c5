title: Latent heat from the slope of the saturation curve
exams: [gate, ese]
difficulty: medium
level: direct
family: clapeyron
givens:
  T: {from: 280, to: 320, step: 1, unit: K}
  p: {from: 400, to: 900, step: 50, unit: kPa}
  rise: {formula: p * (2500 K) * (4 K) / T^2, step: 1, unit: kPa}
  v_g: {formula: (0.075 kJ/(kg·K)) * T / p, step: 0.001, unit: m^3/kg}
  v_f: {of: [0.0008, 0.0009], unit: m^3/kg}
  span: 4 K
let:
  slope: {formula: rise / span, unit: kPa/K}
  latent_heat: {formula: T * (v_g - v_f) * slope, unit: kJ/kg}
text: The saturation pressure of a refrigerant rises by {{ rise }} over a range of {{ span }} centred on {{ T }}. At {{ T
  }}, the specific volumes of the saturated liquid and vapour are {{ v_f }} and {{ v_g }}.
ask:
  latent_heat:
    prompt: The latent heat of vaporisation at this temperature
    unit: kJ/kg
    decimals: 0
    tolerance: 1 %
    slips:
      - value: T * (v_g - v_f) * (2 * slope)
        why: The rise in pressure was divided by half the range of temperature, instead of by the whole range.
      - value: T * (v_g - v_f) * (slope / 2)
        why: The range was taken as ±4 K, which halves the slope; the whole range is 4 K.
      - value: T * (v_g - v_f) * (rise / (1 K))
        why: The rise in pressure was used as the slope, without dividing by the range of temperature.
      - value: (T - (273.15 K)) * (v_g - v_f) * slope
        why: The Celsius temperature was used; the Clapeyron equation needs the absolute temperature.
solution: |
  Over so small a range, the slope of the saturation curve is the rise in pressure divided by the rise in temperature.

  $$\frac{dp}{dT} = \frac{\Delta p}{\Delta T} = \frac{ {{ rise|num }} }{ {{ span|num }} } = {{ slope }}$$
  ---
  The Clapeyron equation relates it to the latent heat.

  $$h_{fg} = T\,(v_g - v_f)\,\frac{dp}{dT} = {{ T|num }} \times ({{ v_g|num }} - {{ v_f|num }}) \times {{ slope|num }} = {{ latent_heat }}$$
unprinted: [p]
examples:
  - source: Root finding on a thin Carnot cycle in the wet region, whose work is Δp Δv.
    givens: {T: 293 K, p: 500 kPa, rise: 58 kPa, v_g: 0.044 m^3/kg, v_f: 0.0008 m^3/kg}
    answers: {latent_heat: 183.54 kJ/kg}
