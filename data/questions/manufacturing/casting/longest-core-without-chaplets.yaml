title: Longest core that its prints can hold
exams: [gate, ese]
difficulty: medium
level: multi-step
family: core-lift
givens:
  diameter: {from: 80, to: 160, step: 10, unit: mm}
  metal: {of: [7000, 7200, 7800], unit: kg/m^3}
  sand: {of: [1600, 1700], unit: kg/m^3}
  hold: {from: 60, to: 160, step: 20, unit: N}
let:
  lift: {formula: (metal - sand) * g * pi * diameter^2 / 4, unit: N/m}
  length: {formula: 2 * hold / lift, unit: mm}
require: [length > 1.5 * diameter, length < 6 * diameter]
text: >
  A horizontal core {{ diameter }} in diameter, of density {{ sand }}, is surrounded by a melt of density {{ metal }}. Each of its two prints can resist
  {{ hold }}. Neglect the weight of the core inside the prints, and take $g = 9.81$ m/s².
ask:
  length:
    prompt: The maximum length of core in the melt that needs no chaplets
    unit: mm
    decimals: 0
    slips:
      - {value: length / 2, why: This counts only one print; the two prints share the load.}
      - {value: length * (metal - sand) / (metal + sand), why: 'The weight of the core has been added to the buoyancy, not subtracted.'}
      - {value: 2 * length, why: 'The lift has been halved and the two prints counted as well, so the sharing is counted twice.'}
      - {value: length * (metal - sand) / metal, why: The weight of the core offsets part of the buoyancy.}
      - {value: length * (metal - sand) / sand, why: That uses the weight of the core alone.}
      - {value: length * 4, why: 'The radius has been put for $d$ in $\pi d^2/4$.'}
      - {value: length / 4, why: 'The section of the core is $\pi d^2/4$, not $\pi d^2$.'}
solution: |
  The net upward force is the buoyancy less the weight of the core. Per unit length,

  $$w = (\rho_m - \rho_c)g\,\frac{\pi d^2}{4} = ({{ metal|num }} - {{ sand|num }}) \times 9.81 \times \frac{\pi \times {{ diameter|num('m') }}^2}{4} = {{ lift }}$$
  ---
  No chaplets are needed while the two prints, each resisting $P$, can carry the force $wL$. So $L = 2P/w = 2 \times {{ hold|num }}/{{ lift|num }}\text{ m} = {{ length }}$.
examples:
  - source: The melt pressure integrated round the core, less its weight.
    givens: {diameter: 100 mm, metal: 7200 kg/m^3, sand: 1600 kg/m^3, hold: 80 N}
    answers: {length: 370.8285 mm}
