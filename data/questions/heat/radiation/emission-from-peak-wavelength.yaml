title: Emission of a black surface from its peak wavelength
exams: [gate, ese, ssc]
difficulty: easy
level: multi-step
family: black-body-laws
givens:
  peak_wavelength: {from: 1.8, to: 4.5, step: 0.1, unit: µm}
  area: {of: [0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6], unit: m^2}
solver: heat.radiation.emission_from_peak
text: >
  The spectral emissive power of a black surface of area {{ area }} is maximum at a wavelength of
  {{ peak_wavelength }}. Wien's constant is 2898 µm·K, and
  $\sigma = 5.67 \times 10^{-8}\ \mathrm{W/(m^2 \cdot K^4)}$.
ask:
  temperature:
    prompt: The temperature of the surface
    unit: K
    decimals: 0
    tolerance: 0.5 %
    marks: 1
  power:
    prompt: The total power emitted by the surface
    unit: kW
    follows: 5.67e-8 W / (1 m^2) * (temperature / (1 K))^4 * area
    slips:
      - value: 2 * power
        why: This counts two faces; the given area is already the whole emitting surface.
      - value: power * (1 - 273.15 K / temperature)^4
        why: The fourth-power law takes the absolute temperature, not the Celsius one.
      - value: power * (1 + 273.15 K / temperature)^4
        why: Wien's law already gives kelvins, so 273 is not added.
      - value: power / pi
        why: The quantity $\sigma T^4/\pi$ is the intensity; the emissive power is $\sigma T^4$.
      - value: emissive_power * 1 m^2
        why: That is the emission from one square metre, not from the given area.
parts:
  - Determine the temperature of the surface and the total power that it emits.
solution: |
  By Wien's displacement law, the product of the peak wavelength and the absolute temperature is constant:

  $$T = \frac{2898}{\lambda_{\max}} = \frac{2898}{ {{ peak_wavelength|num }} } = {{ temperature|to('K', 5) }}$$
  ---
  By the Stefan–Boltzmann law,

  $$Q = \sigma AT^4 = 5.67 \times 10^{-8} \times {{ area|si }} \times {{ temperature|num('K', 5) }}^4 = {{ power|to('W') }} = {{ power }}$$
examples:
  - source: The peak of blackbody_spectral_radiance of the ht library, found with scipy, and its q_rad.
    givens: {peak_wavelength: 2.5 µm, area: 0.2 m^2}
    answers: {temperature: 1159.1 K, power: 20.471 kW}
