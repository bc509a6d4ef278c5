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
require: [tension < 160 MPa, centroid < web]
forms: [long]
text: >
  A T-beam has a top flange {{ width }} wide and a web that extends {{ web }} below the flange. Both are
  {{ thickness }} thick. It is simply supported over {{ span }} and carries {{ udl }}, including its own weight.
ask:
  centroid:
    prompt: The height of the centroid above the foot of the web
    unit: mm
    decimals: 1
    marks: 3
  inertia:
    prompt: The second moment of area
    unit: cm^4
    decimals: 0
    marks: 4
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
  shear:
    prompt: The maximum shear stress
    unit: MPa
    decimals: 2
    marks: 4
    follows: udl * span / 4 * centroid^2 / inertia
parts:
  - prompt: Locate the neutral axis, and calculate the second moment of area about it.
    asks: [centroid, inertia]
  - prompt: Determine the maximum tensile and compressive bending stresses.
    asks: [tension, compression]
  - prompt: Find the maximum transverse shear stress.
    asks: [shear]
solution: |
  Take moments of the flange and web areas about the foot:

  $$\bar{y} = \frac{ {{ width|num }}({{ web|num }} + {{ thickness|num }}/2) + {{ web|num }}^2/2}{ {{ width|num }} + {{ web|num }} } = {{ centroid }}$$
  ---
  Add $bd^3/12 + Ah^2$ for the two rectangles, where $h$ is the distance of each centre from the level {{ centroid }}.
  This gives $I = {{ inertia }}$.
  ---
  At mid-span $M = wL^2/8 = {{ moment }}$. The foot is in tension:
  $\sigma = {{ moment|num }} \times 10^6 \times {{ centroid|num }}/({{ inertia|num }} \times 10^4) = {{ tension }}$.
  ---
  The stress is proportional to the distance from the neutral axis, so at the top it is
  ${{ tension|num }}({{ web|num }} + {{ thickness|num }} - {{ centroid|num }})/{{ centroid|num }} = {{ compression }}$.
  ---
  At a support $V = {{ force }}$. At the neutral axis the web below has the first moment $t\bar{y}^2/2$, so
  $\tau = {{ force|si }} \times {{ centroid|num }}^2/(2 \times {{ inertia|num }} \times 10^4) = {{ shear }}$.
examples:
  - source: Section properties by numerical integration.
    givens: {width: 100 mm, thickness: 20 mm, web: 130 mm, span: 5 m, udl: 5 kN/m}
    answers: {centroid: 97.609 mm, inertia: 1008.7 cm^4, tension: 151.2 MPa, compression: 81.155 MPa, shear: 5.9033 MPa}
