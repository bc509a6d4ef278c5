title: Surface failures of gear teeth
exams: [ese, rpsc]
level: recall
text: >
  The flanks of gear teeth can fail by scoring, by pitting or by plastic flow. For each, explain how it
  arises, describe the forms that it takes, and give a remedy.
points:
  - heading: Scoring
    of:
      - text: The oil film breaks down, so that metal rubs on metal, welds and tears.
        terms: [film, metal | weld | welding]
      - text: It leaves scratches in the direction of sliding.
        terms: [scratches | scratch | grooves | furrows]
      - text: It is initial, moderate or destructive, as the load, speed and oil temperature rise.
        terms: [moderate | destructive, temperature | speed]
      - text: It is prevented by an extreme-pressure oil, cooling and a smooth finish.
        terms: [extreme pressure | EP | additive | cooling | viscosity]
  - heading: Pitting
    of:
      - text: It is surface fatigue, under a repeated contact stress above the surface endurance limit.
        terms: [fatigue, contact | hertz | endurance]
      - text: Cracks grow until flakes break out, usually near the pitch line.
        terms: [cracks | crack | flakes | pitch line]
      - text: Initial pitting at high spots dies out; progressive pitting spreads and destroys the profile.
        terms: [initial | corrective, progressive | destructive]
      - text: It is prevented by harder flanks and a wear strength above the dynamic load.
        terms: [pitting, hardness | harden | hardening | harder | wear strength]
  - heading: Plastic flow
    of:
      - text: The surface yields under heavy rolling and sliding contact.
        terms: [yield | yields | yielding | deforms, heavy | soft | overload]
      - text: It occurs mostly in soft gears.
        terms: [soft | ductile | unhardened]
      - text: It shows as fins at the tips, or as ripples and ridges on the flanks.
        terms: [fins | ripples | rippling | ridges | ridging | burr]
      - text: It is prevented by a stronger material and a lower contact stress.
        terms: [flow, stronger | harder | lower | reduce]
solution: |
  **Scoring** is a failure of lubrication. Pressure and frictional heat break the oil film; the high spots
  weld together and are torn apart, leaving scratches in the direction of sliding. *Initial* scoring is
  confined to high spots and stops when they wear away. As the load, speed or oil temperature rises it
  becomes *moderate*, spreading over the flank, and then *destructive*, ruining the profile. Use an oil of higher viscosity or
  with extreme-pressure additives, cool it, and finish the flanks well.

  **Pitting** is surface fatigue. When the repeated contact stress exceeds the surface endurance limit, small
  cracks grow and flakes of metal break out, usually near the pitch line. *Initial* pitting at high
  spots ceases once the load has spread. *Progressive* pitting goes on until the profile is destroyed. Harden the flanks, and
  make the wear strength greater than the dynamic load.

  **Plastic flow** is the yielding of the surface under heavy rolling and sliding contact, mostly in soft gears. Metal is
  pushed along the flank, forming fins at the tips, or ripples and ridges. Use a harder, stronger
  material, and lower the contact stress with a wider face or good alignment.
