title: Output of a strain-gauge bridge on a cantilever
exams: [ese]
difficulty: medium
level: multi-step
givens:
  load: {from: 20, to: 60, step: 10, unit: N}
  arm: {from: 150, to: 250, step: 50, unit: mm}
  width:
    of: [20, 25, 30]
    unit: mm
  depth:
    of: [4, 5, 6]
    unit: mm
  modulus:
    of: [200]
    unit: GPa
  factor:
    of: [2, 2.1]
  supply:
    of: [5, 6, 10]
    unit: V
  gauges:
    of: [1, 2, 4]
    exact: true
let:
  stress: {formula: 6 * load * arm / (width * depth^2), unit: MPa}
  strain: {formula: stress / modulus, unit: µm/m}
  output: {formula: gauges * supply * factor * strain / 4, unit: mV}
figure: mechatronics.sensors.gauged_cantilever
unprinted: [gauges]
text: |
  The steel cantilever shown ($E = {{ modulus }}$) is {{ width }} wide and {{ depth }} deep. It carries {% if gauges == 1 %}one axial strain gauge{% else %}{% if gauges == 2 %}one axial strain gauge{% else %}two axial strain gauges{% endif %} on each of its top and bottom faces{% endif %}, of gauge factor {{ factor }}, in an equal-arm Wheatstone bridge wired for maximum output. The supply is {{ supply }}.
ask:
  output:
    prompt: The magnitude of the bridge output
    unit: mV
    decimals: 3
    slips:
      - value: 4 * output
        why: This takes $V\,\Delta R/R$ for each active arm; each gives only a quarter of that.
      - value: output / factor
        why: This takes $\Delta R/R$ as equal to the strain, leaving out the gauge factor.
      - value: output / 6
        why: This takes the section modulus as $bh^2$ in place of $bh^2/6$.
      - value: output * depth / width
        why: Width and depth are interchanged in the section modulus.
      - value: output / 4
        why: This divides by 4 twice; the factor of one quarter in $VG\varepsilon/4$ applies only once.
      - value: 2 * output
        why: This takes the distance from the neutral axis to the surface as the whole depth in place of half of it.
solution: |
  The load $P$, at a distance $L$ from the gauge position, bends a section of width $b$ and depth $h$. The stress and strain at the surface are

  $$\sigma = \frac{PL}{bh^2/6} = \frac{6 \times {{ load|num }} \times {{ arm|num }} }{ {{ width|num }} \times {{ depth|num }}^2} = {{ stress }}, \qquad \varepsilon = \frac{\sigma}{E} = \frac{ {{ stress|num }} }{ {{ modulus|num('MPa') }} } = {{ strain|num }} \times 10^{-6}$$

  With a gauge factor $G$, $\Delta R/R = G\varepsilon$, and one active arm of a bridge on a supply $V$ gives $VG\varepsilon/4$.{% if gauges > 1 %} Gauges in tension and in compression are put in adjacent arms, so their outputs add.{% endif %} Hence

  $$V_o = \frac{ {{ gauges }} }{4} \times {{ supply|num }} \times {{ factor }} \times {{ strain|num }} \times 10^{-6}\ \text{V} = {{ output }}$$
examples:
  - source: The two voltage dividers solved exactly, with the strain from My/EI.
    givens: {load: 50 N, arm: 200 mm, width: 20 mm, depth: 5 mm, modulus: 200 GPa, factor: 2, supply: 10 V, gauges: 2}
    answers: {output: 6 mV}
