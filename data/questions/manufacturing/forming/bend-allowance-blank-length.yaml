title: Blank length of a channel with two bends
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  width: {from: 70, to: 110, step: 10, unit: mm, exact: true}
  height: {from: 35, to: 55, step: 5, unit: mm, exact: true}
  thickness: {of: [3, 4, 5], unit: mm, exact: true}
  radius: {of: [6, 8, 10], unit: mm, exact: true}
  factor: {of: [0.33, 0.4], exact: true}
let:
  straight: {formula: width + 2 * height - 4 * (radius + thickness), unit: mm}
  bend: {formula: pi / 2 * (radius + factor * thickness), unit: mm}
  length: {formula: straight + 2 * bend, unit: mm}
text: >
  The channel shown has two equal right-angle bends. The neutral layer lies {{ factor }} times the sheet thickness from the inner surface.
figure: manufacturing.press_work.channel
ask:
  length:
    prompt: The length of the flat blank
    unit: mm
    decimals: 1
    tolerance: 0.3
    slips:
      - {value: width + 2 * height, why: The outside dimensions overstate the length round the corners.}
      - {value: straight + bend, why: This adds the allowance for only one of the two bends.}
      - {value: straight + pi * radius, why: 'The length is kept at the neutral layer, not at the inner surface.'}
      - {value: straight + pi * (radius + thickness), why: 'This measures the bends along the outer surface, which is stretched, instead of along the neutral layer.'}
      - {value: straight, why: The metal in the bends has been left out.}
      - {value: width + 2 * height + 2 * bend, why: 'The bends replace part of each leg, and are not added to the outside dimensions.'}
      - {value: length + 4 * thickness, why: The outside dimensions include the thickness as well as the radius.}
      - {value: length + 2 * (radius + thickness), why: 'Each bend takes $R + t$ from both of its legs, not from one only.'}
solution: |
  The blank length is the sum of the straight lengths and the bend allowances. With an inside radius $R$ and thickness $t$, each bend takes $R + t$ from the outside dimension of both of its legs, so the straight parts total ${{ width|num }} + 2 \times {{ height|num }} - 4({{ radius|num }} + {{ thickness|num }}) = {{ straight }}$.
  ---
  The bend allowance is the length of the neutral layer, which is not strained. That layer is $Kt$ from the inner surface, so for a right angle the allowance is $\frac{\pi}{2}(R + Kt) = \frac{\pi}{2}({{ radius|num }} + {{ factor }} \times {{ thickness|num }}) = {{ bend }}$.
  ---
  So the blank is ${{ straight|num }} + 2 \times {{ bend|num }} = {{ length }}$ long.
examples:
  - source: Twice the length of a fine polyline along half of the neutral layer.
    givens: {width: 80 mm, height: 40 mm, thickness: 4 mm, radius: 8 mm, factor: 0.4}
    answers: {length: 142.1593 mm}
