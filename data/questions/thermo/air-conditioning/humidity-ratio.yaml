title: Humidity ratio from relative humidity
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: humidity-ratio
givens:
  air:
    rows:
      - {temperature: 24 °C, saturation_pressure: 2.986 kPa}
      - {temperature: 26 °C, saturation_pressure: 3.364 kPa}
      - {temperature: 28 °C, saturation_pressure: 3.783 kPa}
      - {temperature: 30 °C, saturation_pressure: 4.247 kPa}
      - {temperature: 32 °C, saturation_pressure: 4.760 kPa}
      - {temperature: 34 °C, saturation_pressure: 5.325 kPa}
      - {temperature: 35 °C, saturation_pressure: 5.629 kPa}
      - {temperature: 36 °C, saturation_pressure: 5.948 kPa}
      - {temperature: 38 °C, saturation_pressure: 6.633 kPa}
      - {temperature: 40 °C, saturation_pressure: 7.385 kPa}
  relative_humidity: {from: 35, to: 75, step: 5, unit: '%'}
  pressure: {of: [90, 95, 100, 101.325], unit: kPa}
solver: thermo.air_conditioning.moist_air
require: [humidity_ratio < 0.026]
text: >
  Moist air at a total pressure of {{ pressure }} has a dry-bulb temperature of {{ temperature }} and a
  relative humidity of {{ relative_humidity }}. The saturation pressure of water at {{ temperature }} is
  {{ saturation_pressure }}. The ratio of the molar masses of water and dry air is 0.622.
ask:
  humidity_ratio:
    prompt: The humidity ratio, per kilogram of dry air,
    unit: g/kg
    decimals: 2
    tolerance: 1 %
    slips:
      - with: {relative_humidity: 1}
        why: That is for saturated air; the vapour pressure is the relative humidity times $p_{sat}$.
      - value: humidity_ratio / 0.622
        why: That is the ratio of moles; the ratio of masses needs the factor 0.622.
      - value: 0.622 * vapour_pressure / pressure
        why: The divisor is the partial pressure of the dry air, $p - p_v$, not the total pressure.
      - value: relative_humidity * 0.622 * vapour_pressure / (pressure - vapour_pressure)
        why: The vapour pressure already includes the relative humidity, which is not applied again.
      - value: humidity_ratio / 0.622^2
        why: Water vapour is lighter than air, so the ratio of pressures is multiplied by 0.622, not divided.
solution: |
  The relative humidity $\phi$ is the ratio of the partial pressure $p_v$ of the vapour to the saturation pressure at {{ temperature }}, so
  $p_v = \phi\,p_{sat} = {{ relative_humidity|si }} \times {{ saturation_pressure|num }} = {{ vapour_pressure }}$.
  ---
  Vapour and dry air are ideal gases that occupy the same volume at the same temperature, so their masses are in the ratio of molar mass times partial pressure:

  $$\omega = 0.622\,\frac{p_v}{p - p_v} = 0.622 \times \frac{ {{ vapour_pressure|num }} }{ {{ pressure|num }} - {{ vapour_pressure|num }} } = {{ humidity_ratio|si }} = {{ humidity_ratio }}$$
examples:
  - source: CoolProp's HAPropsSI, whose real-gas enhancement factor adds about half of one per cent.
    tolerance: 0.6 %
    givens: {temperature: 30 °C, relative_humidity: 60 %, pressure: 100 kPa}
    answers: {humidity_ratio: 16.335 g/kg}
