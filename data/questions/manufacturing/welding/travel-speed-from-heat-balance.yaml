title: Travel speed of an arc from its heat balance
exams: [gate, ese]
difficulty: medium
level: multi-step
family: arc-heat-balance
givens:
  voltage: {from: 22, to: 30, step: 2, unit: V}
  current: {from: 160, to: 300, step: 20, unit: A}
  transfer_efficiency: {of: [70, 75, 80, 85], unit: '%'}
  melting_efficiency: {of: [30, 35, 40, 45], unit: '%'}
  bead_area: {of: [20, 24, 25, 30, 35], unit: mm^2}
  melting_energy: {of: [9.7, 10, 10.5], unit: J/mm^3}
solver: manufacturing.welding.arc_travel_speed
text: >
  Steel plates are arc welded at {{ voltage }} and {{ current }}. The heat transfer efficiency is
  {{ transfer_efficiency }}, and the melting efficiency, based on the heat that enters the work, is
  {{ melting_efficiency }}. The weld has a cross-section of {{ bead_area }}, and the heat required to melt the
  steel from room temperature is {{ melting_energy }}.
ask:
  melting_power: {prompt: The rate at which heat is used in melting, unit: W, decimals: 0, marks: 2}
  speed:
    prompt: The welding speed
    unit: mm/s
    decimals: 2
    options_between: [0, 100 * speed]
    marks: 2
    follows: melting_power / (melting_energy * bead_area)
    slips:
      - {value: speed / transfer_efficiency, why: This omits the heat transfer efficiency; part of the arc power never enters the work.}
      - {value: speed / melting_efficiency, why: This omits the melting efficiency; much of the heat that enters is conducted away.}
      - {value: speed * (1 - transfer_efficiency) / transfer_efficiency, why: That uses the share of the power that is lost before it reaches the work.}
      - {value: speed * (transfer_efficiency + melting_efficiency - 1) / (transfer_efficiency * melting_efficiency), why: 'The two losses come in turn, so the efficiencies multiply; the losses do not add.'}
      - value: speed / (transfer_efficiency * melting_efficiency)
        why: That puts the whole of the arc's power into melting.
parts:
  - Estimate the rate at which heat is used in melting, and the welding speed.
solution: |
  Of the arc power $VI$, the fraction $\eta_1$ enters the work, and the fraction $\eta_2$ of that melts metal:

  $$P_m = \eta_1\eta_2 VI = {{ transfer_efficiency|si }} \times {{ melting_efficiency|si }} \times {{ voltage|num }} \times {{ current|num }} = {{ melting_power }}$$
  ---
  With a weld section $A$ and a speed $v$, the volume melted per second is $Av$. Unit volume needs the heat $u$, so $P_m = uAv$ and

  $$v = \frac{P_m}{uA} = \frac{ {{ melting_power|num }} }{ {{ melting_energy|num }} \times {{ bead_area|num }} } = {{ speed }}$$
examples:
  - source: By the heat for a length of bead. One millimetre takes 200 J, so 625 J from the arc, which 5 kW gives in 1/8 s. So 200 J goes into melting every 1/8 s.
    givens: {voltage: 25 V, current: 200 A, transfer_efficiency: 80 %, melting_efficiency: 40 %, bead_area: 20 mm^2,
      melting_energy: 10 J/mm^3}
    answers: {melting_power: 1600 W, speed: 8 mm/s}
