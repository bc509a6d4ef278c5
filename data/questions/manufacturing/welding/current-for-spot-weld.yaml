title: Current needed for a spot weld
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: spot-weld
givens:
  diameter: {from: 5, to: 8, step: 1, unit: mm}
  height: {of: [2, 2.5, 3], unit: mm}
  energy: {of: [10, 11, 12], unit: J/mm^3}
  efficiency: {from: 20, to: 35, step: 5, unit: '%'}
  resistance: {of: [100, 150, 200], unit: µΩ}
  time: {of: [0.15, 0.2, 0.25], unit: s}
let:
  heat: {formula: energy * pi * diameter^2 / 4 * height / efficiency, unit: J}
  current: {formula: sqrt(heat / (resistance * time)), unit: kA}
text: >
  A spot weld needs a cylindrical nugget {{ diameter }} in diameter and {{ height }} high. Melting the steel takes {{ energy }}, and {{ efficiency }} of
  the heat generated goes into the nugget. The current flows for {{ time }} through an effective resistance of {{ resistance }}.
ask:
  current:
    prompt: The welding current
    unit: kA
    decimals: 2
    slips:
      - {value: current * sqrt(efficiency), why: This omits the efficiency; most of the heat is lost to the sheets and electrodes.}
      - {value: current * 2, why: 'This takes the area of the nugget as $\pi d^2$ instead of $\pi d^2/4$.'}
      - {value: current / sqrt(efficiency), why: 'The efficiency applies to the heat, not to the current.'}
      - {value: current * sqrt(2), why: 'This doubles the height of the nugget, which already spans both sheets.'}
      - {value: current * sqrt(time / 1 s), why: The weld time has been left out.}
solution: |
  The heat to be generated is the melting energy $u$ per unit volume times the volume of the nugget, divided by the efficiency:

  $$H = \frac{u\,\pi d^2h/4}{\eta} = \frac{ {{ energy|num }} \times \pi \times {{ diameter|num }}^2 \times {{ height|num }}/4}{ {{ efficiency|num }}/100} = {{ heat }}$$
  ---
  By Joule's law $H = I^2Rt$, so $I = \sqrt{H/(Rt)} = \sqrt{ {{ heat|num }}/({{ resistance|num }} \times 10^{-6} \times {{ time|num }})}\text{ A} = {{ current }}$.
examples:
  - source: Root search on the volume melted.
    givens: {diameter: 6 mm, height: 2.5 mm, energy: 10 J/mm^3, efficiency: 25 %, resistance: 150 µΩ, time: 0.2 s}
    answers: {current: 9.70813 kA}
