title: Entropy generated and work lost in quenching
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  material:
    rows:
      - {metal: copper, specific_heat: 0.39 kJ/(kg·K)}
      - {metal: steel, specific_heat: 0.48 kJ/(kg·K)}
      - {metal: brass, specific_heat: 0.38 kJ/(kg·K)}
  mass: {from: 20, to: 80, step: 5, unit: kg}
  hot: {from: 550, to: 900, step: 50, unit: K}
  ambient: {of: [285, 290, 295, 300], unit: K}
solver: thermo.entropy.quenched_block
text: >
  A {{ metal }} block of mass {{ mass }} at {{ hot }} is dropped into a large lake, and cools to the
  temperature of the lake and its surroundings, {{ ambient }}. The specific heat of the block is
  constant at {{ specific_heat }}.
ask:
  block_fall:
    prompt: The decrease in the entropy of the block
    unit: kJ/K
    decimals: 2
    marks: 3
  lake_rise:
    prompt: The increase in the entropy of the lake
    unit: kJ/K
    decimals: 2
    marks: 3
  generated:
    prompt: The total entropy generated
    unit: kJ/K
    decimals: 2
    follows: lake_rise - block_fall
    slips:
      - value: lake_rise
        why: That is the lake's gain alone; the block's entropy falls.
      - value: lake_rise + block_fall
        why: The block cools, so its change of entropy is negative.
      - value: lake_rise - heat / hot
        why: The block is not a reservoir; its temperature falls as it gives up heat.
      - value: block_fall
        why: That is the magnitude of the block's change alone; the lake's must be counted too.
      - value: block_fall - heat / hot
        why: The lake receives the heat at its own temperature, not at the block's initial one; that gives a negative total, whose sign cannot be dropped.
  lost_work:
    prompt: The exergy destroyed
    unit: kJ
    decimals: 0
    follows: ambient * generated
parts:
  - prompt: Calculate the changes in the entropy of the block and of the lake.
    asks: [block_fall, lake_rise]
  - prompt: Hence determine the entropy generated and the exergy destroyed.
    asks: [generated, lost_work]
solution: |
  The temperature of the block falls as it gives up heat, so $dS = mc\,dT/T$ must be integrated:

  $$-\Delta S_b = mc \ln\frac{T_1}{T_0} = {{ mass|num }} \times {{ specific_heat|num }} \times \ln\frac{ {{ hot|num }} }{ {{ ambient|num }} } = {{ block_fall }}$$
  ---
  The lake receives
  $Q = mc(T_1 - T_0) = {{ mass|num }} \times {{ specific_heat|num }} \times ({{ hot|num }} - {{ ambient|num }}) = {{ heat|to('kJ') }}$
  at a constant temperature:

  $$\Delta S_l = \frac{Q}{T_0} = \frac{ {{ heat|num('kJ') }} }{ {{ ambient|num }} } = {{ lake_rise }}$$
  ---
  The block and the lake together are isolated, so their net gain of entropy is the entropy generated:

  $$S_{gen} = \Delta S_l + \Delta S_b = {{ lake_rise|num }} - {{ block_fall|num }} = {{ generated }}$$
  ---
  By the Gouy–Stodola theorem, the exergy destroyed is
  $T_0 S_{gen} = {{ ambient|num }} \times {{ generated|num }} = {{ lost_work }}$.
examples:
  - source: The work of a Carnot engine run on the cooling block, and dQ/T for the block, both integrated by scipy's quad.
    givens: {mass: 50 kg, specific_heat: 0.48 kJ/(kg·K), hot: 800 K, ambient: 300 K}
    answers: {block_fall: 23.54 kJ/K, lost_work: 4938 kJ, generated: 16.46 kJ/K, lake_rise: 40 kJ/K}
