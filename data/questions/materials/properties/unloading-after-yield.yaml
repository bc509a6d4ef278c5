title: Permanent strain and energy lost after yielding
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  yield_stress: {from: 200, to: 320, step: 20, unit: MPa}
  yield_strain: {of: [0.002, 0.003, 0.004]}
  peak: {from: 360, to: 440, step: 20, unit: MPa}
  peak_strain: {from: 0.012, to: 0.02, step: 0.002}
let:
  modulus: {formula: yield_stress / yield_strain, unit: GPa}
  recovered: peak / modulus
  permanent: {formula: peak_strain - recovered, unit: '%'}
  work: {formula: yield_stress * yield_strain / 2 + (yield_stress + peak) * (peak_strain - yield_strain) / 2, unit: MJ/m^3}
  lost: {formula: work - peak * recovered / 2, unit: MJ/m^3}
require: [modulus > 65 GPa, modulus < 125 GPa]
text: >
  A metal bar with the bilinear stress-strain curve shown (not to scale) is loaded to B and then fully unloaded.
figure: materials.behaviour.bilinear
forms: [mcq, nat]
ask:
  permanent:
    prompt: The permanent strain
    unit: '%'
    decimals: 3
    slips:
      - {value: peak_strain - yield_strain, why: 'This subtracts the strain at first yield; the bar unloads from the higher stress at B, so it recovers more.'}
      - {value: peak_strain, why: This is the total strain at B; its elastic part is recovered on unloading.}
      - {value: recovered, why: 'This is the elastic strain recovered, not the strain that remains.'}
      - {value: peak_strain - yield_strain - recovered, why: 'This subtracts the yield strain as well, but the recovered strain already includes it.'}
      - {value: peak_strain + recovered, why: 'The recovered strain has been added; the bar shortens on unloading, so it is subtracted.'}
      - {value: yield_strain, why: 'This is the elastic strain at first yield, not the strain that remains after unloading from B.'}
  lost:
    prompt: The energy per unit volume that is not recovered
    unit: MJ/m^3
    decimals: 2
    slips:
      - {value: work, why: This is the whole work of loading; the elastic energy stored at B is recovered.}
      - {value: work - yield_stress * yield_strain / 2, why: 'The energy recovered is that stored at B, not at A.'}
      - {value: peak * recovered / 2, why: 'This is the elastic energy recovered, not the energy dissipated.'}
      - {value: yield_stress * permanent, why: This multiplies the permanent strain by the initial yield stress; the stress rises above this as the bar flows.}
      - {value: work - peak * recovered, why: This takes the energy recovered as $\sigma_B\varepsilon_e$; the area under the unloading line is half of that.}
      - {value: peak * peak_strain, why: 'This is $\sigma_B\varepsilon_B$, the enclosing rectangle, not the area between the loading and unloading lines.'}
solution: |
  The bar unloads elastically, parallel to the initial line, whose slope is $E = \sigma_A/\varepsilon_A = {{ yield_stress|num }}/{{ yield_strain }} = {{ modulus|to('MPa') }}$. The strain recovered is $\varepsilon_e = \sigma_B/E = {{ peak|num }}/{{ modulus|num('MPa') }} = {{ recovered }}$.
  ---
  The permanent strain is $\varepsilon_B - \varepsilon_e = {{ peak_strain }} - {{ recovered }} = {{ permanent|si }} = {{ permanent }}$.
  ---
  The work done per unit volume is the area under the curve, a triangle up to A and a trapezium from A to B (1 MPa = 1 MJ/m³):

  $$w = \tfrac12 \times {{ yield_stress|num }} \times {{ yield_strain }} + \tfrac12({{ yield_stress|num }} + {{ peak|num }})({{ peak_strain }} - {{ yield_strain }}) = {{ work }}$$

  The triangle under the unloading line is recovered, which leaves

  $$w - \tfrac12\sigma_B\varepsilon_e = {{ work|num }} - \tfrac12 \times {{ peak|num }} \times {{ recovered }} = {{ lost }}$$
examples:
  - source: The zero of the unloading line, and the area of the loop by the shoelace formula.
    givens: {yield_stress: 300 MPa, yield_strain: 0.003, peak: 400 MPa, peak_strain: 0.016}
    answers: {permanent: 1.2 %, lost: 4.2 MJ/m^3}
