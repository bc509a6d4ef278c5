title: Critical crack and remaining life of a cracked plate
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  steel:
    rows:
      - {yield_strength: 1500 MPa, toughness: 55 MPa·m^0.5}
      - {yield_strength: 1400 MPa, toughness: 60 MPa·m^0.5}
      - {yield_strength: 1300 MPa, toughness: 70 MPa·m^0.5}
      - {yield_strength: 1150 MPa, toughness: 80 MPa·m^0.5}
  crack: {of: [1.5, 2, 2.5, 3], unit: mm}
  max_stress: {from: 200, to: 300, step: 20, unit: MPa}
  min_stress: {of: [40, 50, 60, 80], unit: MPa}
  geometry_factor: 1.12
  leading_digit: {of: [5, 6, 7, 8], exact: true}
  exponent: 3
  life_factor: {of: [1.5, 1.8, 2.5], exact: true}
solver:
  use: materials.fracture.paris_life
  with: {coefficient: leading_digit * 0.001 nm}
let:
  intensity_ratio: peak_intensity / toughness
  stress_range: {formula: max_stress - min_stress, unit: MPa}
require: [critical_crack > 5 * crack, allowed_crack > 0.3 mm]
figure: materials.fracture.edge_crack
text: |
  A wide steel tie plate carries a tensile stress that cycles between {{ min_stress }} and {{ max_stress }}. Inspection finds an edge crack
  of depth $a_0 = {{ crack }}$, through the thickness and normal to the stress. The steel has a yield strength of
  {{ yield_strength }} and a plane-strain fracture toughness $K_{Ic}$ of {{ toughness|num }} $\mathrm{MPa}\sqrt{\mathrm{m}}$.

  At every depth $a$ of the crack take $K = {{ geometry_factor }}\,\sigma\sqrt{\pi a}$, with no correction for plasticity. The plate is thick enough for plane strain. With $\Delta K$ in $\mathrm{MPa}\sqrt{\mathrm{m}}$, the rate of crack growth up to fracture, in metres per cycle, is

  $$\frac{da}{dN} = {{ leading_digit }} \times 10^{-12}\,(\Delta K)^{ {{ exponent }} }$$
ask:
  least_thickness:
    prompt: The minimum thickness of plate for plane strain, by the usual rule for a valid $K_{Ic}$ test,
    unit: mm
    decimals: 2
    slips: [{value: least_thickness / 2.5, why: 'The thickness must be 2.5 times $(K_{Ic}/\sigma_y)^2$.'}]
  intensity_ratio:
    prompt: The ratio of the maximum stress intensity factor to $K_{Ic}$, for the crack as found,
    decimals: 3
    slips: [{with: {crack: crack / 2}, why: 'For an edge crack $a$ is the whole depth; only a central crack is halved.'}]
  critical_crack:
    prompt: The depth of crack at which the plate breaks
    unit: mm
    decimals: 1
    marks: 3
    follows: crack / intensity_ratio^2
    slips:
      - value: critical_crack * (max_stress / stress_range)^2
        why: Fracture depends on the maximum stress, not on the range.
  growth_rate:
    prompt: The initial growth of the crack per cycle
    unit: nm
    decimals: 1
    marks: 3
    follows: leading_digit * 0.001 nm * (intensity_ratio * toughness * stress_range / max_stress / (1 MPa * sqrt(1 m)))^3
  life:
    prompt: The remaining life of the plate, in cycles,
    decimals: 0
    marks: 4
    follows: 2 * crack * (1 - sqrt(crack / critical_crack)) / growth_rate
    slips:
      - value: (critical_crack - crack) / growth_rate
        why: The crack speeds up as it deepens, so the law must be integrated.
      - with: {min_stress: 0 MPa}
        why: Growth is driven by the range of the stress, not by its maximum value.
      - value: 8 * life
        why: $\Delta K$ comes from the whole range of the stress, not from its amplitude.
      - value: life / 2
        why: The integral of $a^{-3/2}$ is $-2a^{-1/2}$; the factor 2 was lost.
  half_life_crack:
    prompt: The depth of the crack when half of that life has been used
    unit: mm
    decimals: 2
    marks: 3
    follows: 4 * crack / (1 + sqrt(crack / critical_crack))^2
    slips:
      - value: (crack + critical_crack) / 2
        why: Most of the life is spent while the crack is still small.
  allowed_crack:
    prompt: The depth of initial crack that would give {{ life_factor }} times that life
    unit: mm
    decimals: 3
    marks: 3
    follows: crack / (life_factor - (life_factor - 1) * sqrt(crack / critical_crack))^2
parts:
  - prompt: What minimum thickness ensures plane strain, by the standard criterion for a valid $K_{Ic}$ test?
    asks: [least_thickness]
  - prompt: Find the ratio $K_{\max}/K_{Ic}$ for the crack as found, and the critical crack depth.
    asks: [intensity_ratio, critical_crack]
  - prompt: Estimate the initial rate of crack growth and the remaining life in cycles.
    asks: [growth_rate, life]
  - prompt: Calculate the crack depth at half of this life, and the initial depth that would give {{ life_factor }} times this life.
    asks: [half_life_crack, allowed_crack]
solution: |
  **Plane strain** holds when the plate is much thicker than the plastic zone at the crack tip, whose size is proportional to $(K_{Ic}/\sigma_y)^2$, where $\sigma_y$ is the yield strength. The standard requirement on the thickness is

  $$B_{\min} = 2.5\left(\frac{K_{Ic}}{\sigma_y}\right)^2 = 2.5\left(\frac{ {{ toughness|num }} }{ {{ yield_strength|num }} }\right)^2\ \mathrm{m} = {{ least_thickness }}$$
  ---
  **Fracture** is governed by the maximum stress. At the crack as found,

  $$K_{\max} = {{ geometry_factor }} \times {{ max_stress|num }}\sqrt{\pi \times {{ crack|si }} } = {{ peak_intensity|num }}\ \mathrm{MPa}\sqrt{\mathrm{m}}$$

  This is ${{ peak_intensity|num }}/{{ toughness|num }} = {{ intensity_ratio }}$ of $K_{Ic}$, so the plate does not break at once. $K$ varies as $\sqrt{a}$, and reaches $K_{Ic}$ at

  $$a_c = a_0\left(\frac{K_{Ic}}{K_{\max}}\right)^2 = {{ crack|num }}\left(\frac{ {{ toughness|num }} }{ {{ peak_intensity|num }} }\right)^2 = {{ critical_crack }}$$
  ---
  **Growth** is governed by the range, ${{ max_stress|num }} - {{ min_stress|num }} = {{ stress_range }}$. In the first cycle

  $$\Delta K = {{ geometry_factor }} \times {{ stress_range|num }}\sqrt{\pi \times {{ crack|si }} } = {{ intensity_range|num }}\ \mathrm{MPa}\sqrt{\mathrm{m}}$$

  and the initial growth per cycle is

  $$r_0 = {{ leading_digit }} \times 10^{-12} \times {{ intensity_range|num }}^3\ \mathrm{m} = {{ growth_rate }}\ \text{per cycle}$$
  ---
  **Life.** Since $\Delta K$ varies as $\sqrt{a}$, at any other depth $da/dN = r_0(a/a_0)^{3/2}$. The number of cycles to reach a depth $a$ is

  $$N = \frac{a_0^{3/2} }{r_0}\int_{a_0}^{a} a^{-3/2}\,da = \frac{2a_0^{3/2} }{r_0}\left(\frac{1}{\sqrt{a_0} } - \frac{1}{\sqrt{a} }\right) = \frac{2a_0}{r_0}\left(1 - \sqrt{a_0/a}\right)$$

  At fracture $\sqrt{a_0/a_c} = \sqrt{ {{ crack|num }}/{{ critical_crack|num }} } = {{ critical_term }}$, so

  $$N_f = \frac{2 \times {{ crack|si }} }{ {{ growth_rate|num }} \times 10^{-9} }\,(1 - {{ critical_term }}) = {{ life }}\ \text{cycles}$$
  ---
  **At half the life** $N = N_f/2$, so $1 - \sqrt{a_0/a} = (1 - {{ critical_term }})/2$. Hence $\sqrt{a_0/a} = (1 + {{ critical_term }})/2$, and

  $$a = \frac{4 \times {{ crack|num }} }{(1 + {{ critical_term }})^2} = {{ half_life_crack }}$$
  ---
  **A longer life.** By the same integral, the life from a depth $a_i$ is proportional to $\sqrt{a_0/a_i} - \sqrt{a_0/a_c}$. So $\sqrt{a_0/a_i} - {{ critical_term }} = {{ life_factor }}\,(1 - {{ critical_term }})$, and

  $$a_i = \frac{ {{ crack|num }} }{[{{ critical_term }} + {{ life_factor }}\,(1 - {{ critical_term }})]^2} = {{ allowed_crack }}$$
examples:
  - source: The growth law integrated with scipy's quad, and each depth found by search.
    givens: {yield_strength: 1100 MPa, toughness: 60 MPa·m^0.5, crack: 2 mm, max_stress: 240 MPa,
      min_stress: 60 MPa, geometry_factor: 1.12, leading_digit: 7, life_factor: 2}
    answers: {least_thickness: 7.438 mm, intensity_ratio: 0.35511, critical_crack: 15.86 mm,
      growth_rate: 28.565 nm, life: 90303, half_life_crack: 4.3565 mm, allowed_crack: 0.73919 mm}
