title: Bending and shear stresses in a T-beam
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  width: {from: 100, to: 160, step: 20, unit: mm}
  thickness: {of: [12, 15, 20], unit: mm}
  web: {from: 130, to: 190, step: 20, unit: mm}
  span: {of: [3, 4, 5], unit: m}
  udl: {from: 3, to: 8, step: 1, unit: kN/m}
let:
  centroid: {formula: web / 2 + width / (width + web) * (web + thickness) / 2, unit: mm}
  inertia: {formula: width * thickness^3 / 12 + thickness * web^3 / 12 + width * web * thickness / (width + web) * ((web + thickness) / 2)^2, unit: cm^4}
  moment: {formula: udl * span^2 / 8, unit: kN·m}
  tension: moment * centroid / inertia
  compression: moment * (web + thickness - centroid) / inertia
  force: {formula: udl * span / 2, unit: kN}
  shear: force * centroid^2 / (2 * inertia)
  flange_area: {formula: width * thickness, unit: mm^2}
  web_area: {formula: web * thickness, unit: mm^2}
  flange_level: {formula: web + thickness / 2, unit: mm}
  web_level: {formula: web / 2, unit: mm}
  junction: {formula: force * flange_area * (flange_level - centroid) / (inertia * thickness), unit: MPa}
  in_flange: {formula: junction * thickness / width, unit: MPa}
require: [tension < 160 MPa, centroid < web]
forms: [long]
text: >
  A T-beam has a top flange {{ width }} wide and a web that extends {{ web }} below the flange. Both are
  {{ thickness }} thick. It is simply supported over {{ span }} and carries a uniformly distributed load of
  {{ udl }}, including its own weight.
ask:
  centroid:
    prompt: The height of the centroid above the bottom of the web
    unit: mm
    decimals: 1
    marks: 3
  inertia:
    prompt: The second moment of area
    unit: cm^4
    decimals: 0
    marks: 4
    follows: width * thickness^3 / 12 + flange_area * (flange_level - centroid)^2 + thickness * web^3 / 12 + web_area * (centroid - web_level)^2
  tension:
    prompt: The maximum tensile stress
    unit: MPa
    decimals: 1
    marks: 3
    follows: udl * span^2 / 8 * centroid / inertia
    slips:
      - {value: compression, why: That is the stress at the top.}
      - {value: 2 * tension, why: 'The moment is $wL^2/8$, not $wL^2/4$.'}
      - {value: moment * (web + thickness) / 2 / inertia, why: The neutral axis is not at mid-depth.}
  compression:
    prompt: The maximum compressive stress
    unit: MPa
    decimals: 1
    follows: tension * (web + thickness - centroid) / centroid
  shear:
    prompt: The maximum shear stress
    unit: MPa
    decimals: 2
    marks: 4
    follows: udl * span / 4 * centroid^2 / inertia
parts:
  - prompt: Find the height of the neutral axis above the bottom of the web, and calculate the second moment of area about that axis.
    asks: [centroid, inertia]
  - prompt: Determine the magnitudes of the maximum tensile and compressive bending stresses.
    asks: [tension, compression]
  - prompt: Find the maximum transverse shear stress, and show how the shear stress changes at the junction of the web and the flange.
    asks: [shear]
    points:
      - of:
          - text: At the junction the first moment $Q$ is unchanged but the width is larger in the flange, so the shear stress drops abruptly from the web to the flange.
            terms: [width | wider, drops | falls | jump | decreases]
    answer: >
      The shear stress varies inversely as the width of the layer. It therefore drops abruptly at the junction,
      from the narrow web to the wide flange.
solution: |
  The neutral axis passes through the centroid. The flange has the area ${{ width|num }} \times {{ thickness|num }} = {{ flange_area }}$, centred
  {{ flange_level }} above the bottom. The web has ${{ web|num }} \times {{ thickness|num }} = {{ web_area }}$, centred at {{ web_level }}. Taking moments of area,

  $$\bar{y} = \frac{ {{ flange_area|num }} \times {{ flange_level|num }} + {{ web_area|num }} \times {{ web_level|num }} }{ {{ flange_area|num }} + {{ web_area|num }} } = {{ centroid }}$$
  ---
  By the parallel-axis theorem each rectangle contributes $bd^3/12 + Ah^2$, where $h$ is the distance of its centre from the neutral axis:

  $$I = \frac{ {{ width|num }} \times {{ thickness|num }}^3}{12} + {{ flange_area|num }}\,({{ flange_level|num }} - {{ centroid|num }})^2 + \frac{ {{ thickness|num }} \times {{ web|num }}^3}{12} + {{ web_area|num }}\,({{ centroid|num }} - {{ web_level|num }})^2$$

  $$I = {{ inertia|to('mm^4') }} = {{ inertia }}$$
  ---
  The moment is maximum at mid-span: $M = wL^2/8 = {{ udl|num }} \times {{ span|num }}^2/8 = {{ moment }}$. It is sagging, so the bottom is in tension:

  $$\sigma_t = \frac{M\bar{y}}{I} = \frac{ {{ moment|num }} \times 10^6 \times {{ centroid|num }} }{ {{ inertia|num('mm^4') }} } = {{ tension }}$$
  ---
  The top is in compression. The stress is proportional to the distance from the neutral axis, so

  $$\sigma_c = {{ tension|num }} \times \frac{ {{ web|num }} + {{ thickness|num }} - {{ centroid|num }} }{ {{ centroid|num }} } = {{ compression }}$$
  ---
  The shear force is maximum at a support: $V = wL/2 = {{ udl|num }} \times {{ span|num }}/2 = {{ force }}$. The shear stress is $\tau = VQ/(Ib)$, where $Q$ is
  the first moment of the area beyond the layer and $b$ the width there. In the web at the junction,

  $$\tau = \frac{ {{ force|si }} \times {{ flange_area|num }}\,({{ flange_level|num }} - {{ centroid|num }})}{ {{ inertia|num('mm^4') }} \times {{ thickness|num }} } = {{ junction }}$$

  Just inside the flange $Q$ is the same but the width is larger, so the stress drops to ${{ junction|num }} \times {{ thickness|num }}/{{ width|num }} = {{ in_flange }}$.

  The stress is maximum at the neutral axis, where the web below has $Q = b\bar{y}^2/2$:

  $$\tau_{\max} = \frac{V\bar{y}^2}{2I} = \frac{ {{ force|si }} \times {{ centroid|num }}^2}{2 \times {{ inertia|num('mm^4') }} } = {{ shear }}$$
examples:
  - source: Section properties by numerical integration.
    givens: {width: 100 mm, thickness: 20 mm, web: 130 mm, span: 5 m, udl: 5 kN/m}
    answers: {centroid: 97.609 mm, inertia: 1008.7 cm^4, tension: 151.2 MPa, compression: 81.155 MPa, shear: 5.9033 MPa}
