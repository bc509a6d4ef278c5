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
        why: Each active arm gives only a quarter of $V\,\Delta R/R$.
      - value: output / factor
        why: The gauge factor is left out.
      - value: output / 6
        why: The section modulus is $bh^2/6$.
      - value: output * depth / width
        why: Width and depth are interchanged in the section modulus.
      - value: 2 * output
        why: The distance to the surface is half the depth, not the whole depth.
solution: |
  The bending stress at the gauges is $6PL/bh^2 = 6 \times {{ load|num }} \times {{ arm|num }}/({{ width|num }} \times {{ depth|num }}^2) = {{ stress }}$, so the strain is {{ strain }}.

  Each active arm adds a quarter of $VG\varepsilon$ to the output:

  $$V_o = \frac{ {{ gauges }} }{4} \times {{ supply|num }} \times {{ factor }} \times {{ strain|num }} \times 10^{-6}\ \text{V} = {{ output }}$$
examples:
  - source: The two voltage dividers solved exactly, with the strain from My/EI.
    givens: {load: 50 N, arm: 200 mm, width: 20 mm, depth: 5 mm, modulus: 200 GPa, factor: 2, supply: 10 V, gauges: 2}
    answers: {output: 6 mV}
