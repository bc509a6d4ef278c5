title: Permeability number of a moulding sand
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  time: {from: 20, to: 90, step: 1, unit: s}
  pressure: {of: [5, 8, 10]}
  volume: 2000
  height: 5.08
  diameter: 5.08
let:
  area: pi * diameter^2 / 4
  permeability: volume * height / (pressure * area * time / 1 min)
text: >
  In a standard test, {{ volume }} cm³ of air at a pressure of {{ pressure }} cm of water passes in {{ time }} through a sand specimen {{ diameter }} cm
  in diameter and {{ height }} cm high.
ask:
  permeability:
    prompt: The permeability number of the sand
    decimals: 1
    slips:
      - {value: permeability / 60, why: The time has been put in seconds; the definition takes it in minutes.}
      - {value: permeability / 4, why: 'The area is $\pi d^2/4$, not $\pi d^2$.'}
      - {value: permeability * pressure, why: The flow must be divided by the pressure.}
      - {value: permeability * area / (pi * diameter), why: 'The flow is divided by the area of the section, not its perimeter.'}
      - {value: permeability * 4, why: 'The radius has been put for $d$ in the area $\pi d^2/4$.'}
      - {value: permeability / height, why: The height of the specimen has been left out.}
solution: |
  The permeability number is the flow in cm³/min through a 1 cm cube under 1 cm of water. For a volume $V$ of air that passes in $t$ minutes at a pressure $p$, through a specimen of height $H$ and area $A = \pi \times {{ diameter }}^2/4 = {{ area }}$ cm²,

  $$P = \frac{VH}{pAt} = \frac{ {{ volume }} \times {{ height }} }{ {{ pressure }} \times {{ area }} \times {{ time|num }}/60} = {{ permeability }}$$
examples:
  - source: Darcy's law, as the superficial speed in cm/min over the pressure gradient.
    givens: {time: 45 s, pressure: 10}
    answers: {permeability: 66.83672}
