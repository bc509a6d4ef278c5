title: Total emissivity of a selective surface
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  band:
    rows:
      - {cut: 2 µm, temperature: 1000 K, own: 0.067, sun: 0.94}
      - {cut: 3 µm, temperature: 800 K, own: 0.14, sun: 0.979}
      - {cut: 3 µm, temperature: 1000 K, own: 0.273, sun: 0.979}
      - {cut: 4 µm, temperature: 800 K, own: 0.318, sun: 0.99}
      - {cut: 2 µm, temperature: 1400 K, own: 0.228, sun: 0.94}
  short: {from: 0.65, to: 0.95, step: 0.05}
  beyond: {from: 0.1, to: 0.4, step: 0.05}
let:
  emissivity: own * short + (1 - own) * beyond
spare: [sun, cut, temperature]
text: |
  An opaque, diffuse surface at {{ temperature }} has the spectral emissivity shown, and is exposed to sunlight. The fraction
  of black-body emission below {{ cut }} is {{ own }} for a body at {{ temperature }}, and {{ sun }} for the sun.
figure: heat.walls.stepped_spectrum
ask:
  emissivity:
    prompt: The total emissivity of the surface
    decimals: 3
    within: [0, 1]
    slips:
      - value: (short + beyond) / 2
        why: This is the simple mean of the two values; each must be weighted by the fraction of emission in its band.
      - value: sun * short + (1 - sun) * beyond
        why: 'This weights the bands by the spectrum of the sun, which gives the solar absorptivity.'
      - value: (1 - own) * short + own * beyond
        why: The weights are interchanged; the given fraction belongs to the short-wavelength band.
      - value: own * short
        why: This counts only the short-wavelength band; the surface also emits at the longer wavelengths.
      - value: (1 - own) * beyond
        why: This counts only the long-wavelength band; the surface also emits at the shorter wavelengths.
solution: |
  The total emissivity is the spectral value weighted by black-body emission at the surface's own temperature. The sun's
  spectrum matters only to the absorptivity. With the fraction $F$ of the emission below {{ cut }},

  $$\varepsilon = F\varepsilon_1 + (1 - F)\,\varepsilon_2 = {{ own }} \times {{ short }} + (1 - {{ own }}) \times {{ beyond }} = {{ emissivity }}$$
examples:
  - source: Planck's law from the ht library integrated by quad; it also gave every band fraction.
    givens: {cut: 3 µm, temperature: 1000 K, own: 0.273, sun: 0.979, short: 0.65, beyond: 0.1}
    answers: {emissivity: 0.250276}
