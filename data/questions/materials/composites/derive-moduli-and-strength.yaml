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
  A composite contains {{ fraction }} by volume of continuous, aligned carbon fibres, of modulus {{ fibre }} [[strength: and tensile strength {{ breaking }}]]. The resin has a modulus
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
      - {value: along, why: 'This is the modulus along the fibres; across them the stresses are equal, not the strains.'}
      - {with: {fraction: 1 - fraction}, why: The volume fractions are interchanged.}
      - {value: matrix, why: This is the modulus of the resin alone; the fibres stiffen this direction too.}
  share:
    prompt: The fibres' share of an axial load
    unit: '%'
    decimals: 1
    tolerance: 0.2
    follows: fibre * fraction / along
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
    answer: |
      Let $E$ be the modulus and $V$ the volume fraction, with suffixes $f$ for fibre and $m$ for matrix. Both phases are linearly elastic and perfectly bonded, with no voids.

      **Along the fibres.** The phases stretch together, so they have equal strain $\varepsilon$, and their loads add. On a section of area $A$,

      $$P = P_f + P_m \quad\Rightarrow\quad E_1\varepsilon A = E_f\varepsilon A_f + E_m\varepsilon A_m$$

      The fibres run the whole length, so $A_f/A = V_f$ and $A_m/A = V_m$. Dividing by $\varepsilon A$ gives the rule of mixtures:

      $$E_1 = E_fV_f + E_mV_m$$

      **Across the fibres.** The phases are taken as layers in series, so they carry equal stress $\sigma$, and their extensions add. Over a thickness $t$,

      $$\delta = \delta_f + \delta_m \quad\Rightarrow\quad \frac{\sigma t}{E_2} = \frac{\sigma t_f}{E_f} + \frac{\sigma t_m}{E_m}$$

      Here $t_f/t = V_f$ and $t_m/t = V_m$. Dividing by $\sigma t$,

      $$\frac{1}{E_2} = \frac{V_f}{E_f} + \frac{V_m}{E_m}$$
  - prompt: Calculate both moduli.
    asks: [along, across]
  - prompt: For a load along the fibres, determine the percentage of the load carried by them and the mean stress in the composite when they break.
    asks: [share, strength]
solution: |
  Along the fibres the strains are equal, and $V_m = 1 - V_f$:

  $$E_1 = E_fV_f + E_mV_m = {{ fibre|num }} \times {{ fraction|si }} + {{ matrix|num }}(1 - {{ fraction|si }}) = {{ along }}$$
  ---
  Across the fibres the stresses are equal:

  $$E_2 = \frac{1}{V_f/E_f + V_m/E_m} = \frac{1}{ {{ fraction|si }}/{{ fibre|num }} + (1 - {{ fraction|si }})/{{ matrix|num }} } = {{ across }}$$
  ---
  At the common strain $\varepsilon$ the fibres carry $E_f\varepsilon V_fA$ out of the total load $E_1\varepsilon A$:

  $$\frac{P_f}{P} = \frac{E_fV_f}{E_1} = \frac{ {{ fibre|num }} \times {{ fraction|si }} }{ {{ along|num }} } = {{ share }}$$
  ---
  The fibres, of strength $\sigma_f$, break at the strain $\sigma_f/E_f$. The composite is elastic up to this strain, so its mean stress is

  $$\sigma = \frac{E_1}{E_f}\,\sigma_f = \frac{ {{ along|num }} }{ {{ fibre|num }} } \times {{ breaking|num }} = {{ strength }}$$
examples:
  - source: Ten strips taken as springs in parallel and in series.
    givens: {fibre: 240 GPa, matrix: 3 GPa, fraction: 60 %, breaking: 3000 MPa}
    answers: {along: 145.2 GPa, across: 7.361963 GPa, share: 99.17355 %, strength: 1815 MPa}
