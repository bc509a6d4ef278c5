title: Cycle of a press with a regenerative approach
exams: [ese, rpsc]
difficulty: medium
level: multi-step
forms: [long]
givens:
  cylinder:
    rows:
      - {bore: 80 mm, rod: 45 mm}
      - {bore: 80 mm, rod: 50 mm}
      - {bore: 100 mm, rod: 56 mm}
      - {bore: 100 mm, rod: 63 mm}
      - {bore: 125 mm, rod: 70 mm}
      - {bore: 125 mm, rod: 80 mm}
  approach: {from: 250, to: 500, step: 50, unit: mm}
  working_stroke: {of: [60, 80, 100, 120], unit: mm}
  relief_pressure: {of: [10, 12, 14, 16], unit: MPa}
  load_share: {of: [0.65, 0.7, 0.75]}
  load: {formula: load_share * relief_pressure * pi * bore^2 / 4, step: 5, unit: kN}
  back_pressure: {of: [0.8, 1, 1.2, 1.5], unit: MPa}
  displacement: {of: [16, 20, 25, 32], unit: cm^3}
  speed: {of: [960, 1440], unit: rpm}
  volumetric_efficiency: {of: [90, 92, 94, 95], unit: '%'}
  mechanical_efficiency: {of: [85, 88, 90], unit: '%'}
solver: mechatronics.cylinder_circuits.regenerative_press
let:
  stroke: {formula: approach + working_stroke, unit: mm}
require: [approach_speed < 350 mm / (1 s), working_speed > 25 mm / (1 s)]
figure: mechatronics.cylinder_circuits.three_stages
text: |
  The horizontal cylinder of a press has a bore of {{ bore }} and a single rod of {{ rod }} diameter. Its pump displaces {{ displacement }} per revolution and runs at {{ speed }},
  with a volumetric efficiency of {{ volumetric_efficiency }} and a mechanical efficiency of {{ mechanical_efficiency }} at all pressures. The relief valve is set at {{ relief_pressure }}.

  Valves connect the cylinder in the three ways shown. For a rapid approach of {{ approach }}, both ends are joined to the pump. For a working stroke of a further {{ working_stroke }}, against
  a load of {{ load }}, the pump feeds the cap end while a valve holds the rod end at {{ back_pressure }}. For the return over the whole stroke, the pump feeds the rod end and the cap end drains freely.

  There is no load in the approach or the return. Pressures are gauge. Neglect friction and leakage in the cylinder, losses in the lines, and the time taken to change speed.
ask:
  delivery:
    prompt: The delivery of the pump
    unit: L/min
    decimals: 1
    slips: [{value: delivery / volumetric_efficiency, why: 'That is the swept flow, of which some leaks back.'}]
  approach_speed:
    prompt: The speed of the rapid approach
    unit: mm/s
    decimals: 1
    marks: 3
    follows: delivery / rod_area
    slips:
      - value: working_speed
        why: The oil leaving the rod end also enters the cap end.
      - value: return_speed
        why: The pump makes up the volume of the rod, not that of the annulus.
      - value: delivery / (piston_area + annulus)
        why: The rod end gives oil up during the approach; it does not take any.
  approach_inflow:
    prompt: The flow into the cap end during the approach
    unit: L/min
    decimals: 1
    follows: approach_speed * piston_area
  stall_force:
    prompt: The maximum force that the rod could exert while connected for the approach
    unit: kN
    decimals: 1
    slips: [{value: relief_pressure * piston_area, why: The same pressure pushes back on the annulus.}]
  working_pressure:
    prompt: The pressure at the pump during the working stroke
    unit: MPa
    decimals: 2
    marks: 3
    tolerance: 1 %
    slips:
      - value: load / piston_area
        why: The back pressure on the annulus also resists the piston.
      - value: load / piston_area + back_pressure
        why: The back pressure acts on the annulus only.
  shaft_power:
    prompt: The power at the pump's shaft during the working stroke
    unit: kW
    decimals: 2
    marks: 3
    follows: working_pressure * delivery / (volumetric_efficiency * mechanical_efficiency)
    slips:
      - value: shaft_power * volumetric_efficiency
        why: The oil that leaks back has been raised to pressure too.
  return_outflow:
    prompt: The flow out of the cap end during the return
    unit: L/min
    decimals: 1
    follows: delivery * piston_area / annulus
  cycle_time:
    prompt: The time for one complete cycle
    unit: s
    decimals: 2
    marks: 3
    follows: approach / approach_speed + working_stroke * piston_area / delivery + stroke * annulus / delivery
parts:
  - prompt: Explain why joining both ends of the cylinder to the pump makes the rod extend, and extend rapidly.
    points:
      - of:
          - {text: 'The same pressure acts on a larger area at the cap end, so the net force is outwards.', terms: [area, larger | greater | difference]}
          - {text: 'The oil from the rod end adds to the delivery, so the pump supplies only the volume of the rod.', terms: [adds | added | regenerated | recirculated]}
    answer: >-
      The same pressure acts on both faces of the piston, but the area at the cap end is larger, so the net force drives the rod
      out. The oil that leaves the rod end adds to the pump's delivery, so the pump supplies only the volume of the rod.
  - prompt: Calculate the delivery of the pump and, for the approach, the speed, the flow into the cap end and the maximum force available.
    asks: [delivery, approach_speed, approach_inflow, stall_force]
  - prompt: Determine the pump pressure and the power at the pump's shaft during the working stroke.
    asks: [working_pressure, shaft_power]
  - prompt: Estimate the flow out of the cap end during the return, and the time for one complete cycle.
    asks: [return_outflow, cycle_time]
solution: |
  The areas of the piston, the rod and the annulus are $A_p = \pi \times {{ bore|num }}^2/4 = {{ piston_area }}$, $A_r = \pi \times {{ rod|num }}^2/4 = {{ rod_area }}$ and $A_a = A_p - A_r = {{ annulus }}$.

  **Pump.** The delivery is the displacement $V_d$ times the speed $N$, reduced by leakage:

  $$Q = \eta_v V_d N = {{ volumetric_efficiency|si }} \times {{ displacement|num('L') }} \times {{ speed|num }} = {{ delivery }} = {{ delivery|to('cm^3/s') }}$$

  **Approach.** The cap end takes the pump's oil and that from the rod end, so $A_p v_1 = Q + A_a v_1$:

  $$v_1 = \frac{Q}{A_r} = \frac{ {{ delivery|num('cm^3/s') }} \times 10^3 }{ {{ rod_area|num }} } = {{ approach_speed }}$$

  $$Q_{\text{in}} = Q\,\frac{A_p}{A_r} = {{ delivery|num }} \times \frac{ {{ piston_area|num }} }{ {{ rod_area|num }} } = {{ approach_inflow }}$$

  One pressure acts on both faces of the piston. At the relief setting the net force is

  $$p(A_p - A_a) = pA_r = {{ relief_pressure|num }} \times {{ rod_area|num }}\ \mathrm{N} = {{ stall_force }}$$
  ---
  **Working stroke.** The oil overcomes the load and the back pressure on the annulus:

  $$p = \frac{F + p_b A_a}{A_p} = \frac{ {{ load|num('N') }} + {{ back_pressure|num }} \times {{ annulus|num }} }{ {{ piston_area|num }} } = {{ working_pressure }}$$

  This is below the relief setting, so all the delivery reaches the cylinder. With $p$ in MPa and $Q$ in $\mathrm{cm^3/s}$, the shaft power is

  $$P = \frac{pQ}{\eta_v\eta_m} = \frac{ {{ working_pressure|num }} \times {{ delivery|num('cm^3/s') }} }{ {{ volumetric_efficiency|si }} \times {{ mechanical_efficiency|si }} }\ \mathrm{W} = {{ shaft_power }}$$
  ---
  **Return.** The pump fills the annulus, and the whole face of the piston drives oil out:

  $$Q_{\text{out}} = Q\,\frac{A_p}{A_a} = {{ delivery|num }} \times \frac{ {{ piston_area|num }} }{ {{ annulus|num }} } = {{ return_outflow }}$$

  **Cycle.** The speeds of the working stroke and the return are

  $$v_2 = \frac{Q}{A_p} = \frac{ {{ delivery|num('cm^3/s') }} \times 10^3 }{ {{ piston_area|num }} } = {{ working_speed }}, \qquad v_3 = \frac{Q}{A_a} = \frac{ {{ delivery|num('cm^3/s') }} \times 10^3 }{ {{ annulus|num }} } = {{ return_speed }}$$

  Each stage takes its length divided by its speed:

  $$t = \frac{ {{ approach|num }} }{ {{ approach_speed|num }} } + \frac{ {{ working_stroke|num }} }{ {{ working_speed|num }} } + \frac{ {{ stroke|num }} }{ {{ return_speed|num }} } = {{ cycle_time }}$$
examples:
  - source: Times from the volumes of oil, the pressure from the work done, and the power from the shaft's torque.
    givens: {bore: 100 mm, rod: 56 mm, approach: 400 mm, working_stroke: 100 mm, relief_pressure: 14 MPa,
      load: 75 kN, back_pressure: 1 MPa, displacement: 25 cm^3, speed: 1440 rpm, volumetric_efficiency: 92 %,
      mechanical_efficiency: 88 %}
    answers: {delivery: 33.12 L/min, approach_speed: 224.12 mm/s, approach_inflow: 105.61 L/min,
      stall_force: 34.482 kN, working_pressure: 10.236 MPa, shaft_power: 6.9789 kW,
      return_outflow: 48.252 L/min, cycle_time: 8.0907 s}
