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
        why: Hotter air is less dense, which outweighs its higher speed.
      - value: flow * second / first * cold / hot
        why: The speed at the exit also rises, with the speed of sound.
      - value: flow * second / first * sqrt(hot / cold)
        why: The density falls as the temperature rises.
      - value: flow
        why: Choking frees the flow from the back pressure, not from the reservoir's state.
solution: |
  In both cases the pressure ratio is below 0.528, so the nozzle is choked. The exit density then varies as $p_0/T_0$
  and the exit speed as $\sqrt{T_0}$:

  $$\dot m = {{ flow|si }} \times \frac{ {{ second|num }} }{ {{ first|num }} }\sqrt{\frac{ {{ cold|si }} }{ {{ hot|si }} }} = {{ new }}$$
examples:
  - source: The isentropic mass flux maximised over the exit pressure by scipy, for both reservoirs.
    givens: {flow: 0.75 kg/s, first: 300 kPa, second: 800 kPa, cold: 320 K, hot: 500 K}
    answers: {new: 1.6 kg/s}
