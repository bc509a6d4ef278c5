title: Sizing the ties of a wall bracket
exams: [ese, diploma]
difficulty: medium
level: multi-step
givens:
  height: {of: [2, 2.5, 3], unit: m}
  distance_c: {of: [2, 2.5, 3], unit: m}
  distance_d: {of: [4.5, 5, 6], unit: m}
  load_c: {from: 10, to: 30, step: 5, unit: kN}
  load_d: {from: 8, to: 24, step: 4, unit: kN}
  ultimate_stress: {of: [420, 480, 540, 600, 650], unit: MPa}
  factor_of_safety: {of: [2.5, 3, 4]}
solver: strength.axial.bracket_ties
text: >
  In the light pin-jointed bracket shown, the horizontal members BC and CD are held by two solid round
  ties, AC and AD. Loads of {{ load_c }} and {{ load_d }} hang from C and D. The steel of the ties has
  an ultimate strength of {{ ultimate_stress }}, on which a factor of safety of {{ factor_of_safety }}
  is required. Do not round diameters to stock sizes.
figure: strength.axial.wall_bracket
ask:
  force_ac: {prompt: The tension in AC, unit: kN, decimals: 1, marks: 2}
  force_ad: {prompt: The tension in AD, unit: kN, decimals: 1, marks: 2}
  diameter_ac:
    prompt: The minimum diameter of the tie AC
    unit: mm
    decimals: 2
    follows: sqrt(4 * force_ac * factor_of_safety / (pi * ultimate_stress))
  diameter_ad:
    prompt: The minimum diameter of the tie AD
    unit: mm
    decimals: 2
    follows: sqrt(4 * force_ad * factor_of_safety / (pi * ultimate_stress))
    spare: [load_c]  # A trap: the load at C adds nothing to AD.
    slips:
      - {with: {factor_of_safety: 1}, why: The factor of safety was left out.}
      - value: diameter_ad * sqrt(load_d / force_ad)
        why: The tie slopes, so its tension is greater than the load that it holds up.
      - value: diameter_ad * sqrt(height / distance_d)
        why: The vertical component of the tension balances the load, not the horizontal one.
      - {value: diameter_ad / 2, why: That is the radius.}
      - with: {load_d: load_c + load_d}
        why: The load at C is carried by AC and adds nothing to AD.
parts:
  - prompt: Determine the tensions in the two ties.
    asks: [force_ac, force_ad]
  - prompt: Calculate the minimum diameter of each tie.
    asks: [diameter_ac, diameter_ad]
solution: |
  BC and CD are horizontal, so at each joint the vertical component of the tension in the tie equals the load.
  ---
  The tie AC is $\sqrt{ {{ height|num }}^2 + {{ distance_c|num }}^2} = {{ length_ac }}$ long. At joint C,

  $$F_{AC} = W_C\,\frac{AC}{AB} = {{ load_c|num }} \times \frac{ {{ length_ac|num }} }{ {{ height|num }} } = {{ force_ac }}$$
  ---
  The tie AD is $\sqrt{ {{ height|num }}^2 + {{ distance_d|num }}^2} = {{ length_ad }}$ long. At joint D,

  $$F_{AD} = W_D\,\frac{AD}{AB} = {{ load_d|num }} \times \frac{ {{ length_ad|num }} }{ {{ height|num }} } = {{ force_ad }}$$
  ---
  The allowable stress is $\sigma = {{ ultimate_stress|num }}/{{ factor_of_safety }} = {{ allowable_stress }}$. A round tie carries
  $F = \sigma\pi d^2/4$, so $d = \sqrt{4F/(\pi\sigma)}$.
  ---
  $$d_{AC} = \sqrt{\frac{4 \times {{ force_ac|num('N') }} }{\pi \times {{ allowable_stress|num }} } } = {{ diameter_ac }}$$
  ---
  $$d_{AD} = \sqrt{\frac{4 \times {{ force_ad|num('N') }} }{\pi \times {{ allowable_stress|num }} } } = {{ diameter_ad }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published answers agree.
    givens: {height: 5 m, distance_c: 10 m, distance_d: 20 m, load_c: 1 kN, load_d: 2 kN,
      ultimate_stress: 650 MPa, factor_of_safety: 3}
    answers: {force_ac: 2.2361 kN, force_ad: 8.2462 kN, diameter_ac: 3.6249 mm, diameter_ad: 6.9612 mm}
