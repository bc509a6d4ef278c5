title: Moduli and strength of a unidirectional composite
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: aligned-fibres
givens:
  fibre: {from: 220, to: 260, step: 10, unit: GPa}
  matrix: {of: [3, 3.5, 4], unit: GPa}
  fraction: {from: 40, to: 65, step: 5, unit: '%'}
  breaking: {from: 2400, to: 3400, step: 200, unit: MPa}
let:
  along: {formula: fibre * fraction + matrix * (1 - fraction), unit: GPa}
  across: {formula: 1 / (fraction / fibre + (1 - fraction) / matrix), unit: GPa}
  share: {formula: fibre * fraction / along, unit: '%'}
  strength: {formula: along * breaking / fibre, unit: MPa}
forms: [long]
text: >
  A composite holds {{ fraction }} by volume of continuous, aligned carbon fibres, of modulus {{ fibre }} and strength {{ breaking }}. The resin has a modulus
  of {{ matrix }}, and is still elastic when the fibres break.
ask:
  along:
    prompt: The modulus along the fibres
    unit: GPa
    decimals: 1
  across:
    prompt: The modulus across the fibres
    unit: GPa
    decimals: 2
    slips:
      - {value: along, why: That is the modulus along the fibres.}
      - {with: {fraction: 1 - fraction}, why: The volume fractions are interchanged.}
      - {value: matrix, why: The fibres stiffen this direction too.}
  share:
    prompt: The fibres' share of an axial load
    unit: '%'
    decimals: 1
    tolerance: 0.2
  strength:
    prompt: The axial strength
    unit: MPa
    decimals: 0
    marks: 3
    follows: along * breaking / fibre
parts:
  - prompt: Derive expressions for the moduli along and across the fibres, stating the assumption behind each.
    points:
      - each: 2
        of:
          - {text: Along the fibres the strains are equal and the loads add., terms: [equal strain | same strain | isostrain]}
          - {text: Across them the stresses are equal and the extensions add., terms: [equal stress | same stress | isostress]}
          - {text: 'These give the rule of mixtures for $E_1$, and its inverse for $E_2$.', terms: [mixtures | mixture]}
    answer: >
      Along the fibres, a perfect bond gives equal strain and the loads add, so $E_1\varepsilon = E_f\varepsilon V_f + E_m\varepsilon V_m$. Hence the rule
      of mixtures, $E_1 = E_fV_f + E_mV_m$. Across them, the phases are taken as layers under equal stress and the extensions add, so $1/E_2 = V_f/E_f +
      V_m/E_m$.
  - prompt: Calculate both moduli.
    asks: [along, across]
  - prompt: For a load along the fibres, determine the share that they carry and the mean stress at which they break.
    asks: [share, strength]
solution: |
  Along the fibres, $E_1 = [{{ fibre|num }} \times {{ fraction|num }} + {{ matrix|num }}(100 - {{ fraction|num }})]/100 = {{ along }}$.
  ---
  Across them, $E_2 = 100/[{{ fraction|num }}/{{ fibre|num }} + (100 - {{ fraction|num }})/{{ matrix|num }}] = {{ across }}$.
  ---
  The fibres carry $E_fV_f/E_1 = {{ fibre|num }} \times ({{ fraction|num }}/100)/{{ along|num }} = {{ share }}$ of the load.
  ---
  They break at the strain $\sigma_f/E_f$, when the mean stress is ${{ along|num }} \times {{ breaking|num }}/{{ fibre|num }} = {{ strength }}$.
examples:
  - source: Ten strips taken as springs in parallel and in series.
    givens: {fibre: 240 GPa, matrix: 3 GPa, fraction: 60 %, breaking: 3000 MPa}
    answers: {along: 145.2 GPa, across: 7.361963 GPa, share: 99.17355 %, strength: 1815 MPa}
