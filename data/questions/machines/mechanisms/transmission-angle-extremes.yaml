title: Extreme transmission angles of a crank-rocker
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  crank: {from: 30, to: 45, step: 5, unit: mm}
  coupler: {from: 90, to: 120, step: 10, unit: mm}
  rocker: {from: 70, to: 90, step: 5, unit: mm}
  frame: {from: 100, to: 120, step: 5, unit: mm}
let:
  least: {formula: acos((coupler^2 + rocker^2 - (frame - crank)^2) / (2 * coupler * rocker)), unit: degree}
  greatest: {formula: acos((coupler^2 + rocker^2 - (frame + crank)^2) / (2 * coupler * rocker)), unit: degree}
require: [crank + frame < 0.97 * (coupler + rocker)]
text: In the crank-rocker shown, the crank AB makes complete revolutions. The transmission angle is the angle BCD.
figure: machines.linkages.crank_rocker
parts:
  - prompt: Determine the minimum and maximum transmission angles.
    asks: [least, greatest]
ask:
  least:
    prompt: The minimum transmission angle
    unit: degree
    decimals: 1
    slips:
      - {value: greatest, why: 'That is the maximum, with the crank pointing away from D.'}
      - with: {crank: 0 mm}
        why: That takes BD as equal to the frame.
      - {value: acos((coupler^2 + rocker^2 - frame^2 - crank^2) / (2 * coupler * rocker)), why: 'This is the angle with the crank perpendicular to the frame; the extremes occur with the crank along the frame.'}
      - {value: acos(((coupler + crank)^2 + rocker^2 - frame^2) / (2 * (coupler + crank) * rocker)), why: 'That is the angle at a toggle
          position, with crank and coupler in line.'}
      - {value: acos((coupler^2 + (frame - crank)^2 - rocker^2) / (2 * coupler * (frame - crank))), why: That is the angle at B in the
          triangle BCD.}
  greatest: {prompt: The maximum transmission angle, unit: degree, decimals: 1}
solution: |
  BC and CD are fixed in length, so the angle between them is a minimum when the diagonal BD is shortest. This occurs with the
  crank pointing towards D, when $BD = AD - AB$. By the cosine rule in the triangle BCD,

  $$\mu_{\min} = \cos^{-1}\frac{BC^2 + CD^2 - BD^2}{2 \cdot BC \cdot CD} = \cos^{-1}\frac{ {{ coupler|num }}^2 + {{ rocker|num }}^2 - ({{ frame|num }} - {{ crank|num }})^2}{2 \times {{ coupler|num }} \times {{ rocker|num }} } = {{ least }}$$
  ---
  The angle is a maximum when BD is longest. This occurs with the crank pointing away from D, when $BD = AD + AB$. By the cosine rule,

  $$\mu_{\max} = \cos^{-1}\frac{BC^2 + CD^2 - BD^2}{2 \cdot BC \cdot CD} = \cos^{-1}\frac{ {{ coupler|num }}^2 + {{ rocker|num }}^2 - ({{ frame|num }} + {{ crank|num }})^2}{2 \times {{ coupler|num }} \times {{ rocker|num }} } = {{ greatest }}$$
examples:
  - source: A sweep of the crank through a revolution, closing the loop numerically.
    givens: {crank: 40 mm, coupler: 120 mm, rocker: 70 mm, frame: 100 mm}
    answers: {least: 20.849 degree, greatest: 91.023 degree}
