title: Extension of a tapered round bar
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  load: {from: 20, to: 60, step: 10, unit: kN}
  length: {from: 1, to: 3, step: 0.5, unit: m}
  large: {from: 50, to: 70, step: 5, unit: mm}
  small: {from: 15, to: 30, step: 5, unit: mm}
  modulus: 200 GPa
let:
  taper: (large - small) / length
  extension: 4 * load / (pi * modulus * taper) * (1 / small - 1 / large)
symbols: {P: load, L: length, D: large, d: small, E: modulus}
text: >
  The diameter of a round bar of length $L$ and Young's modulus $E$ varies linearly from $D$ to $d$. It carries an
  axial pull $P$, as shown.
figure: strength.bars.tapered_bar
ask:
  extension:
    prompt: The extension of the bar
    expression: 4 * P * L / (pi * E * D * d)
    slips:
      - {value: 16 * P * L / (pi * E * (D + d)^2), why: 'The mean diameter cannot be used, as the strain is not linear in the diameter.'}
      - {value: 8 * P * L / (pi * E * (D^2 + d^2)), why: That uses the mean of the end areas.}
      - {value: P * L / (pi * E * D * d), why: 'The area is $\pi d^2/4$, not $\pi d^2$.'}
      - {value: 4 * P * L / (pi * E * (D^2 - d^2)), why: That is the extension of a tube with these diameters.}
solution: |
  At $x$ from the small end the diameter is $d + (D - d)x/L$. A slice of length $dx$ and area $A$ extends by $P\,dx/(AE)$, and these extensions add:

  $$\delta = \int_0^L \frac{4P\,dx}{\pi E\,(d + (D - d)x/L)^2} = \frac{4PL}{\pi E(D - d)}\left[\frac{-1}{d + (D - d)x/L}\right]_0^L$$

  $$\delta = \frac{4PL}{\pi E(D - d)}\left(\frac{1}{d} - \frac{1}{D}\right) = {{ extension }}$$
examples:
  - source: Numerical integration of the strain along the bar.
    givens: {load: 60 kN, length: 2.5 m, large: 60 mm, small: 20 mm, modulus: 200 GPa}
    answers: {extension: 0.79577 mm}
