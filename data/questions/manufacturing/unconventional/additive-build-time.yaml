title: Build time in powder-bed fusion
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  length: {from: 30, to: 60, step: 10, unit: mm}
  width: {from: 20, to: 40, step: 10, unit: mm}
  height: {from: 20, to: 50, step: 10, unit: mm}
  layer: {of: [40, 50], unit: µm}
  hatch: {of: [0.08, 0.1, 0.125], unit: mm}
  speed: {from: 600, to: 1200, step: 200, unit: mm/s}
  recoat: {from: 6, to: 12, step: 2, unit: s}
let:
  layers: height / layer
  scan: {formula: length * width / (hatch * speed), unit: s}
  time: {formula: layers * (scan + recoat), unit: min}
text: >
  A solid block, {{ length }} × {{ width }} in plan and {{ height }} high, is built by laser powder-bed fusion in layers {{ layer }} thick. The laser scans
  parallel lines {{ hatch }} apart at {{ speed }}, and recoating takes {{ recoat }} for each layer. Neglect jumps and contour scans.
ask:
  time:
    prompt: The build time
    unit: min
    decimals: 0
    slips:
      - {value: layers * scan, why: The recoating time has been left out.}
      - {value: layers * recoat, why: The scanning time has been left out.}
      - {with: {hatch: layer}, why: 'This takes the scan lines as one layer thickness apart, in place of their given spacing.'}
      - {with: {layer: hatch}, why: This divides the height by the line spacing; the number of layers is the height divided by the layer thickness.}
      - {value: layers * (scan + 2 * recoat), why: Each layer is recoated once.}
solution: |
  The number of layers is the height divided by the layer thickness: $n = {{ height|num }}/{{ layer|num('mm') }} = {{ layers }}$.
  ---
  The scan length in a layer is its area $A$ divided by the line spacing $s$. At the speed $v$ it takes $t_s = A/(sv) = {{ length|num }} \times {{ width|num }}/({{ hatch|num }} \times {{ speed|num }}) = {{ scan }}$.
  ---
  Each layer also needs the recoating time $t_r$, so the build time is $n(t_s + t_r) = {{ layers }}({{ scan|num }} + {{ recoat|num }})\ \text{s} = {{ time }}$.
examples:
  - source: The times of every scan line and recoat were summed.
    givens: {length: 40 mm, width: 30 mm, height: 20 mm, layer: 50 µm, hatch: 0.1 mm, speed: 800 mm/s, recoat: 8 s}
    answers: {time: 153.3333 min}
