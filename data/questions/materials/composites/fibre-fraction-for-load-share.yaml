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
      - {value: share, why: The fibres are more highly stressed than the resin.}
      - {value: volume_ratio, why: That is the volume of fibre over the volume of resin.}
      - {value: 1 - fraction, why: That is the fraction of resin.}
      - {value: share * matrix / fibre, why: 'The fibres'' load must be compared with the resin''s load, not with the total.'}
      - {value: 1 - share, why: That is the resin's share of the load.}
      - {value: matrix / (fibre + matrix), why: With that fraction the fibres carry only half the load.}
solution: |
  The strains are equal, so the loads are in the ratio $E_fV_f/E_mV_m$. Hence

  $$\frac{V_f}{V_m} = \frac{ {{ share|num }} }{100 - {{ share|num }} } \times \frac{ {{ matrix|num }} }{ {{ fibre|num }} } = {{ volume_ratio }}$$
  ---
  The fibre fraction is ${{ volume_ratio }}/(1 + {{ volume_ratio }}) = {{ fraction }}$.
examples:
  - source: Root search on two springs in parallel.
    givens: {fibre: 72 GPa, matrix: 3 GPa, share: 94 %}
    answers: {fraction: 39.4958 %}
