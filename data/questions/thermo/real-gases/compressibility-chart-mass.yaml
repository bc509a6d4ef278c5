title: Mass of a real gas from the compressibility chart
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  table:
    rows:
      - {p: 4.6 MPa, T: 228 K, Z: 0.791}
      - {p: 6.9 MPa, T: 228 K, Z: 0.673}
      - {p: 9.2 MPa, T: 228 K, Z: 0.573}
      - {p: 6.9 MPa, T: 247 K, Z: 0.771}
      - {p: 9.2 MPa, T: 247 K, Z: 0.703}
      - {p: 11.5 MPa, T: 247 K, Z: 0.658}
      - {p: 9.2 MPa, T: 285 K, Z: 0.841}
      - {p: 11.5 MPa, T: 285 K, Z: 0.815}
  V: {from: 0.2, to: 3, step: 0.1, unit: m^3}
  R: 0.518 kJ/(kg·K)
  T_c: 190 K
  p_c: 4.6 MPa
let:
  mass: {formula: p * V / (Z * R * T), unit: kg}
  p_r: p / p_c
  T_r: T / T_c
text: A tank of {{ V }} holds a gas at {{ p }} and {{ T }}. The gas has $R = {{ R }}$, a critical temperature of {{ T_c }}
  and a critical pressure of {{ p_c }}. It follows the compressibility chart shown.
figure: thermo.processes.compressibility_chart
ask:
  mass:
    prompt: The mass of gas in the tank
    unit: kg
    decimals: 1
    tolerance: 3 %
    spare: [T_c, p_c]
    slips:
      - value: p * V / (1 * R * T)
        why: This is the ideal-gas value, with $Z = 1$; the chart shows that $Z$ is well below 1.
      - value: p * V / (1 / Z * R * T)
        why: The ideal-gas mass was multiplied by $Z$; since $pV = ZmRT$, it is divided by $Z$.
      - value: p * V / (Z * R * T_c)
        why: The critical temperature was put into $pV = ZmRT$ in place of the actual temperature.
      - value: p_c * V / (Z * R * T)
        why: The critical pressure was put into $pV = ZmRT$ in place of the actual pressure.
      - value: p * V / ((1 - Z) * R * T)
        why: This divides by $1 - Z$ instead of by $Z$.
solution: |
  The chart is read at the reduced pressure and temperature:

  $$p_r = \frac{p}{p_c} = \frac{ {{ p|num }} }{ {{ p_c|num }} } = {{ p_r }}, \qquad T_r = \frac{T}{T_c} = \frac{ {{ T|num }} }{ {{ T_c|num }} } = {{ T_r }}$$
  ---
  At $p_r = {{ p_r }}$ on the curve $T_r = {{ T_r }}$, the compressibility factor is $Z \approx {{ Z }}$ (a reading to two decimal places is close enough). A real gas obeys $pV = ZmRT$, so with $p$ in kPa,

  $$m = \frac{pV}{ZRT} = \frac{ {{ p|num('kPa') }} \times {{ V|num }} }{ {{ Z }} \times {{ R|num }} \times {{ T|num }} } = {{ mass }}$$
unprinted: [Z]
examples:
  - source: CoolProp's density of nitrogen at the same reduced state, scaled by corresponding states.
    givens: {p: 11.5 MPa, T: 285 K, Z: 0.815, V: 2.7 m^3}
    answers: {mass: 258.07 kg}
