title: Change of volume as iron turns from FCC to BCC
exams: [ese, gate]
difficulty: medium
level: multi-step
marks: 6
family: cubic-cells
givens:
  fcc_radius: {from: 0.126, to: 0.129, step: 0.0001, unit: nm, exact: true}
  radius_fall: {from: 0.0002, to: 0.0025, step: 0.0001, unit: nm, exact: true}
  bcc_radius: {formula: fcc_radius - radius_fall, step: 0.0001, unit: nm, exact: true}
  bcc_to_fcc_radius_ratio: {formula: bcc_radius / fcc_radius, step: 0.00001, exact: true}
unprinted: [bcc_to_fcc_radius_ratio]
solver: materials.crystals.fcc_to_bcc
text: >
  As pure iron cools, face-centred cubic $\gamma$-iron transforms into body-centred cubic
  $\alpha$-iron. Treat the atoms as hard spheres that touch their nearest neighbours, and take the
  atomic radius as {{ fcc_radius }} in $\gamma$-iron and {{ bcc_radius }} in $\alpha$-iron.
ask:
  volume_change:
    prompt: The percentage change in volume (positive for an expansion)
    unit: '%'
    decimals: 2
    tolerance: 0.15
    options_between: [-1, 1]  # The sign is a fair trap: most metals shrink as they cool.
    slips:
      - value: (1 + volume_change)^(1 / 3) - 1
        why: This is the change in a linear dimension; the change in volume is about three times as large.
      - value: bcc_to_fcc_radius_ratio^3 - 1
        why: This allows only for the smaller radius, and overlooks the looser packing of BCC.
      - value: (1 + volume_change) / bcc_to_fcc_radius_ratio^3 - 1
        why: This takes the radius as unchanged, and allows only for the looser packing of BCC.
      - value: 1 - fcc_volume / bcc_volume
        why: The change is measured against the original FCC volume, not the BCC volume.
      - value: pi / sqrt(18) - pi * sqrt(3) / 8
        why: That is the difference of the packing factors, not a relative change of volume.
      - value: -volume_change
        why: The sign is reversed; BCC is the looser packing, so the iron expands although it is cooling.
      - value: (1 + volume_change) / bcc_to_fcc_radius_ratio^2 - 1
        why: This takes the volume as proportional to the radius; it varies as the cube of the radius.
parts:
  - Calculate the percentage change in volume in the transformation, taking an expansion as positive.
solution: |
  The number of atoms does not change, so compare volumes per atom. Let $R$ be the radius in FCC.
  Its atoms touch along a face diagonal, so $a = 2\sqrt{2}R$, and a cell holds 4 atoms:

  $$v_\gamma = \frac{(2\sqrt{2}R)^3}{4} = {{ fcc_volume|to('', 5) }}R^3$$

  In BCC the radius is $R_\alpha = ({{ bcc_radius|num }}/{{ fcc_radius|num }})R = {{ bcc_to_fcc_radius_ratio }}R$.
  The atoms touch along a body diagonal, so $a = 4R_\alpha/\sqrt{3}$, and a cell holds 2 atoms:

  $$v_\alpha = \frac{1}{2}\left(\frac{4 \times {{ bcc_to_fcc_radius_ratio }}R}{\sqrt{3}}\right)^3 = {{ bcc_volume|to('', 5) }}R^3$$

  Each atom takes more room in BCC, so the iron expands:

  $$\frac{\Delta V}{V} = \frac{ {{ bcc_volume|to('', 5) }} - {{ fcc_volume|to('', 5) }} }{ {{ fcc_volume|to('', 5) }} } = {{ volume_change|to('%', 3) }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published answer, from rounded volumes, is 8.871 %.
    givens: {bcc_to_fcc_radius_ratio: '1'}
    answers: {volume_change: 8.8662 percent}
  - source: The cube of the radius ratio times the ratio of the packing factors, pi/sqrt(18) over pi sqrt(3)/8.
    givens: {bcc_to_fcc_radius_ratio: 0.98}
    answers: {volume_change: 2.464 percent}
