title: Fibre fraction for a given share of the load
exams: [gate, ese]
difficulty: medium
level: multi-step
family: aligned-fibres
givens:
  fibre: {of: [70, 72, 76, 85], unit: GPa}
  matrix: {from: 2.5, to: 4, step: 0.25, unit: GPa}
  share: {from: 86, to: 96, step: 1, unit: '%'}
let:
  volume_ratio: share / (1 - share) * matrix / fibre
  fraction: {formula: volume_ratio / (1 + volume_ratio), unit: '%'}
text: >
  A rod has continuous, aligned glass fibres of modulus {{ fibre }} in a resin of modulus {{ matrix }}. The fibres are to carry {{ share }} of an axial
  load.
ask:
  fraction:
    prompt: The volume fraction of fibres needed
    unit: '%'
    decimals: 1
    options_between: [0, 1]
    slips:
      - {value: share, why: The volume fraction equals the share of the load only for equal moduli; the stiffer fibres are more highly stressed.}
      - {value: volume_ratio, why: This is $V_f/V_m$; the volume of fibre must be divided by the total volume.}
      - {value: 1 - fraction, why: 'This is the volume fraction of the resin, $1 - V_f$.'}
      - {value: share * matrix / fibre, why: 'This puts $E_fV_f/E_m$ equal to the share, as if the whole rod had the modulus of the resin.'}
      - {value: 1 - share, why: 'This is the share of the load left to the resin, not a volume fraction.'}
      - {value: matrix / (fibre + matrix), why: 'This makes $E_fV_f = E_mV_m$, so that the fibres carry only half the load.'}
solution: |
  The fibres ($f$) and the resin ($m$) have equal strains, so each carries a load proportional to its modulus $E$ times its volume fraction $V$. Hence

  $$\frac{V_f}{V_m} = \frac{P_f}{P_m} \times \frac{E_m}{E_f} = \frac{ {{ share|num }} }{100 - {{ share|num }} } \times \frac{ {{ matrix|num }} }{ {{ fibre|num }} } = {{ volume_ratio }}$$
  ---
  Since $V_f + V_m = 1$,

  $$V_f = \frac{V_f/V_m}{1 + V_f/V_m} = \frac{ {{ volume_ratio }} }{1 + {{ volume_ratio }} } = {{ fraction }}$$
examples:
  - source: Root search on two springs in parallel.
    givens: {fibre: 72 GPa, matrix: 3 GPa, share: 94 %}
    answers: {fraction: 39.4958 %}
