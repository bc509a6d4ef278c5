title: Radiosity of a grey surface
exams: [gate, ese, ssc]
difficulty: easy
level: direct
givens:
  temperature: {from: 400, to: 600, step: 25, unit: K}
  emissivity: {of: [0.3, 0.4, 0.6, 0.7, 0.8]}
  irradiation: {from: 800, to: 3000, step: 200, unit: W/m^2}
let:
  black: {formula: 0.0000000567 W/(m^2·K^4) * temperature^4, unit: W/m^2}
  radiosity: {formula: emissivity * black + (1 - emissivity) * irradiation, unit: W/m^2}
text: |
  An opaque, diffuse, grey surface of emissivity {{ emissivity }} is at {{ temperature }}. It receives an irradiation of
  {{ irradiation }}. Take $\sigma = 5.67 \times 10^{-8}\ \mathrm{W/(m^2 \cdot K^4)}$.
ask:
  radiosity:
    prompt: Its radiosity
    unit: W/m^2
    decimals: 0
    options_between: [radiosity / 5, 5 * radiosity]
    slips:
      - value: emissivity * (black + irradiation)
        why: This adds the absorbed fraction $\varepsilon$ of the irradiation instead of the reflected fraction $1 - \varepsilon$.
      - value: (1 - emissivity) * irradiation
        why: This is the reflected radiation alone; radiosity also includes the emission.
      - value: emissivity * black
        why: This is the emission alone; radiosity also includes the reflected radiation.
      - value: emissivity * black + irradiation
        why: This adds the whole irradiation; only the fraction $1 - \varepsilon$ is reflected.
      - value: emissivity * abs(black - irradiation)
        why: 'This is the magnitude of the net flux, emission minus absorption, not the total radiation leaving.'
      - value: black + (1 - emissivity) * irradiation
        why: This takes the emission as $\sigma T^4$; a grey surface emits $\varepsilon\sigma T^4$.
solution: |
  A black surface would emit $E_b = \sigma T^4 = 5.67 \times 10^{-8} \times {{ temperature|si }}^4 = {{ black }}$.
  ---
  Radiosity is emission plus reflection, and an opaque grey surface reflects the fraction $1 - \varepsilon$ of the
  irradiation $G$:

  $$J = \varepsilon E_b + (1 - \varepsilon)G = {{ emissivity }} \times {{ black|si }} + (1 - {{ emissivity }}) \times {{ irradiation|si }} = {{ radiosity }}$$
examples:
  - source: The flux through the surface resistance equated to J − G by brentq.
    givens: {temperature: 575 K, emissivity: 0.4, irradiation: 2600 W/m^2}
    answers: {radiosity: 4039.22 W/m^2}
