title: Choked flow from a changed reservoir
exams: [gate, ese]
difficulty: medium
level: multi-step
family: converging-nozzle
givens:
  flow: {from: 0.5, to: 2, step: 0.25, unit: kg/s}
  first: {from: 300, to: 450, step: 50, unit: kPa}
  second: {from: 600, to: 900, step: 100, unit: kPa}
  cold: {of: [290, 300, 320], unit: K}
  hot: {from: 450, to: 600, step: 50, unit: K}
  back: 100 kPa
let:
  new: {formula: flow * second / first * sqrt(cold / hot), unit: kg/s}
spare: [back]
text: |
  A converging nozzle passes {{ flow }} of air from a reservoir at {{ first }} and {{ cold }} into a room at {{ back }}.
  The flow is isentropic, and the pressures are absolute.
ask:
  new:
    prompt: The mass flow rate when the reservoir is at {{ second }} and {{ hot }}
    unit: kg/s
    decimals: 2
    slips:
      - with: {hot: cold}
        why: This ignores the change of temperature; the choked mass flow rate varies as $p_0/\sqrt{T_0}$.
      - value: flow * second / first * cold / hot
        why: This allows only for the density, which varies as $p_0/T_0$; the sonic exit velocity also rises, as $\sqrt{T_0}$.
      - value: flow * second / first * sqrt(hot / cold)
        why: The temperature ratio is inverted; the choked mass flow rate varies as $1/\sqrt{T_0}$.
      - value: flow
        why: A choked flow is independent of the back pressure, but it still depends on the reservoir pressure and temperature.
solution: |
  The ratios of back pressure to reservoir pressure, {{ back|num }}/{{ first|num }} and {{ back|num }}/{{ second|num }}, are both below the critical
  ratio of 0.528, so the nozzle is choked in both cases and the back pressure has no further effect. The exit pressure and temperature are then
  fixed fractions of the reservoir values $p_0$ and $T_0$. The exit density varies as $p_0/T_0$ and the sonic
  velocity as $\sqrt{T_0}$, so $\dot m = \rho AV \propto p_0/\sqrt{T_0}$:

  $$\dot m_2 = \dot m_1\frac{p_{02}}{p_{01}}\sqrt{\frac{T_{01}}{T_{02}}} = {{ flow|si }} \times \frac{ {{ second|num }} }{ {{ first|num }} }\sqrt{\frac{ {{ cold|si }} }{ {{ hot|si }} }} = {{ new }}$$
examples:
  - source: The isentropic mass flux maximised over the exit pressure by scipy, for both reservoirs.
    givens: {flow: 0.75 kg/s, first: 300 kPa, second: 800 kPa, cold: 320 K, hot: 500 K}
    answers: {new: 1.6 kg/s}
