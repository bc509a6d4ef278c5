title: Pitot reading after a change of speed and density
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: pitot-tube
givens:
  reading: {from: 20, to: 60, step: 5, unit: mm}
  first: {from: 20, to: 30, step: 2, unit: m/s}
  second: {from: 36, to: 50, step: 2, unit: m/s}
  dense: 1.2 kg/m^3
  thin: {from: 0.8, to: 1, step: 0.05, unit: kg/m^3}
let:
  new: {formula: reading * thin / dense * (second / first)^2, unit: mm}
text: |
  The water manometer of a Pitot-static tube reads {{ reading }} in air of density {{ dense }} moving at {{ first }}.
  Treat the flow as incompressible.
ask:
  new:
    prompt: Its reading in air of density {{ thin }} moving at {{ second }}
    unit: mm
    decimals: 1
    slips:
      - value: reading * thin / dense * second / first
        why: The ratio of the speeds has not been squared; the dynamic pressure varies as $V^2$.
      - with: {thin: dense}
        why: This ignores the change of density, to which the dynamic pressure is proportional.
      - value: reading * dense / thin * (second / first)^2
        why: The density ratio is inverted; air of lower density gives a smaller reading.
      - value: reading * (thin / dense * second / first)^2
        why: Only the speed is squared, not the density.
solution: |
  The manometer measures the dynamic pressure, so its reading $h$ is proportional to $\rho V^2/2$:

  $$h_2 = h_1\frac{\rho_2}{\rho_1}\left(\frac{V_2}{V_1}\right)^2 = {{ reading|num }} \times \frac{ {{ thin|si }} }{ {{ dense|si }} }\left(\frac{ {{ second|si }} }{ {{ first|si }} }\right)^2 = {{ new }}$$
examples:
  - source: The tube's constant found from the first reading and applied to the second dynamic pressure.
    givens: {reading: 25 mm, first: 26 m/s, second: 36 m/s, thin: 0.8 kg/m^3}
    answers: {new: 31.9527 mm}
