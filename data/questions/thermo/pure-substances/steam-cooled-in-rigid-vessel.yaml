title: Steam cooled in a rigid vessel
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
spare: [start_vf, start_uf]  # The candidate must pick the vapour's columns from the table.
givens:
  start:
    rows:
      - {start_pressure: 700 kPa, start_vf: 0.001108 m^3/kg, start_vg: 0.2728 m^3/kg, start_uf: 696.2 kJ/kg, start_ug: 2571.8 kJ/kg}
      - {start_pressure: 800 kPa, start_vf: 0.001115 m^3/kg, start_vg: 0.2403 m^3/kg, start_uf: 720.0 kJ/kg, start_ug: 2576.0 kJ/kg}
      - {start_pressure: 1000 kPa, start_vf: 0.001127 m^3/kg, start_vg: 0.1944 m^3/kg, start_uf: 761.4 kJ/kg, start_ug: 2582.7 kJ/kg}
      - {start_pressure: 1200 kPa, start_vf: 0.001139 m^3/kg, start_vg: 0.1633 m^3/kg, start_uf: 797.0 kJ/kg, start_ug: 2587.8 kJ/kg}
      - {start_pressure: 1500 kPa, start_vf: 0.001154 m^3/kg, start_vg: 0.1317 m^3/kg, start_uf: 842.8 kJ/kg, start_ug: 2593.4 kJ/kg}
  end:
    rows:
      - {end_pressure: 150 kPa, vf: 0.001053 m^3/kg, vg: 1.159 m^3/kg, uf: 467.0 kJ/kg, ug: 2519.2 kJ/kg}
      - {end_pressure: 200 kPa, vf: 0.001061 m^3/kg, vg: 0.8857 m^3/kg, uf: 504.5 kJ/kg, ug: 2529.1 kJ/kg}
      - {end_pressure: 250 kPa, vf: 0.001067 m^3/kg, vg: 0.7187 m^3/kg, uf: 535.1 kJ/kg, ug: 2536.8 kJ/kg}
      - {end_pressure: 300 kPa, vf: 0.001073 m^3/kg, vg: 0.6058 m^3/kg, uf: 561.1 kJ/kg, ug: 2543.2 kJ/kg}
      - {end_pressure: 400 kPa, vf: 0.001084 m^3/kg, vg: 0.4624 m^3/kg, uf: 604.2 kJ/kg, ug: 2553.1 kJ/kg}
      - {end_pressure: 500 kPa, vf: 0.001093 m^3/kg, vg: 0.3748 m^3/kg, uf: 639.5 kJ/kg, ug: 2560.7 kJ/kg}
  volume: {from: 0.5, to: 3, step: 0.25, unit: m^3}
solver: thermo.pure_substances.rigid_vessel_cooling
text: |
  A sealed rigid vessel of volume {{ volume }} is filled with dry saturated steam at
  {{ start_pressure }}. It is cooled until the pressure is {{ end_pressure }}.

  | $p$ (kPa) | $v_f$ (m³/kg) | $v_g$ (m³/kg) | $u_f$ (kJ/kg) | $u_g$ (kJ/kg) |
  |---|---|---|---|---|
  | {{ start_pressure|num }} | {{ start_vf|num }} | {{ start_vg|num }} | {{ start_uf|num }} | {{ start_ug|num }} |
  | {{ end_pressure|num }} | {{ vf|num }} | {{ vg|num }} | {{ uf|num }} | {{ ug|num }} |
ask:
  dryness:
    prompt: The final dryness fraction
    decimals: 3
    within: [0, 1]
  heat_removed:
    prompt: The heat lost by the steam
    unit: MJ
    marks: 4
    follows: volume / start_vg * (start_ug - uf - dryness * (ug - uf))
    slips:
      - value: heat_removed + volume * (start_pressure - end_pressure)
        why: At constant volume the heat equals the fall in internal energy, not in enthalpy.
      - value: mass * (start_ug - uf)
        why: Only part of the steam condenses; the final state is wet, not saturated liquid.
      - value: mass * (start_ug - uf - (1 - dryness) * (ug - uf))
        why: The dryness fraction is the mass fraction of vapour, not of liquid.
      - value: mass * (start_ug - uf - dryness * ug)
        why: The dryness fraction multiplies $u_g - u_f$, not $u_g$, when $u_f$ is added in full.
      - value: volume / vg * (start_ug - end_energy)
        why: The mass follows from $v_g$ at the initial pressure, where the steam is dry.
      - value: mass * (ug - uf) * dryness
        why: This is $mx_2(u_g - u_f)$, which belongs to the vapour that remains; the heat lost is $m(u_1 - u_2)$.
parts:
  - Determine the final dryness fraction and the heat lost by the steam.
solution: |
  The vessel is sealed and rigid, so the specific volume stays at $v_1 = v_g$ at {{ start_pressure }}. With the table's values at
  {{ end_pressure }},

  $$x_2 = \frac{v_1 - v_f}{v_g - v_f} = \frac{ {{ start_vg|num }} - {{ vf|num }} }{ {{ vg|num }} - {{ vf|num }} } = {{ dryness }}$$
  ---
  The internal energy of the wet steam is then

  $$u_2 = u_f + x_2(u_g - u_f) = {{ uf|num }} + {{ dryness }} \times ({{ ug|num }} - {{ uf|num }}) = {{ end_energy }}$$
  ---
  The mass is $m = V/v_1 = {{ volume|num }}/{{ start_vg|num }} = {{ mass }}$. No work is done, so the heat lost is the fall in internal energy:

  $$Q = m(u_1 - u_2) = {{ mass|num }} \times ({{ start_ug|num }} - {{ end_energy|num }}) = {{ heat_removed|to('kJ') }} = {{ heat_removed }}$$
examples:
  - source: CoolProp's state of water at 300 kPa and the density of saturated steam at 1000 kPa.
    givens: {volume: 2 m^3, start_pressure: 1000 kPa, end_pressure: 300 kPa}
    answers: {dryness: 0.31965, heat_removed: 14.283 MJ}
