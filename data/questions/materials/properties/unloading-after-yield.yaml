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
      - {value: peak_strain - yield_strain, why: 'The bar has hardened, so it recovers more than the yield strain.'}
      - {value: peak_strain, why: The elastic part of the strain is recovered.}
      - {value: recovered, why: That is the strain recovered.}
      - {value: peak_strain - yield_strain - recovered, why: The recovered strain already includes the yield strain.}
      - {value: peak_strain + recovered, why: The bar shortens on unloading.}
      - {value: yield_strain, why: That is the elastic strain at first yield.}
  lost:
    prompt: The energy per unit volume that is not recovered
    unit: MJ/m^3
    decimals: 2
    slips:
      - {value: work, why: The elastic energy at B is recovered.}
      - {value: work - yield_stress * yield_strain / 2, why: 'The energy recovered is that stored at B, not at A.'}
      - {value: peak * recovered / 2, why: That is the energy recovered.}
      - {value: yield_stress * permanent, why: The stress rises above the yield stress as the bar flows.}
      - {value: work - peak * recovered, why: The unloading triangle has the factor of one half.}
      - {value: peak * peak_strain, why: That is the enclosing rectangle.}
solution: |
  The bar unloads parallel to its first line, whose slope is $E = {{ yield_stress|num }}/{{ yield_strain }}\text{ MPa} = {{ modulus }}$. It recovers a strain of ${{ peak|num }}/{{ modulus|num('MPa') }} = {{ recovered }}$.
  ---
  The strain left is ${{ peak_strain }} - {{ recovered }} = {{ permanent }}$.
  ---
  The work done is the area under the curve: $\frac12 \times {{ yield_stress|num }} \times {{ yield_strain }} + \frac12({{ yield_stress|num }} + {{ peak|num }})({{ peak_strain }} - {{ yield_strain }}) = {{ work }}$. Taking away the unloading triangle leaves ${{ work|num }} - \frac12 \times {{ peak|num }} \times {{ recovered }} = {{ lost }}$.
examples:
  - source: The zero of the unloading line, and the area of the loop by the shoelace formula.
    givens: {yield_stress: 300 MPa, yield_strain: 0.003, peak: 400 MPa, peak_strain: 0.016}
    answers: {permanent: 1.2 %, lost: 4.2 MJ/m^3}
