title: Safe moment on a grooved section
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  width: {from: 70, to: 110, step: 10, unit: mm}
  depth: {of: [40, 50, 60, 70], unit: mm}
  groove_radius: {of: [20, 25, 30], unit: mm}
  allowable_tension: {of: [40, 50, 60], unit: MPa}
  allowable_compression: {of: [45, 55, 65, 70, 80, 90], unit: MPa}
solver: strength.bending.grooved_section
let:
  top: {formula: depth - centroid_height, unit: mm}
  half: {formula: depth / 2, unit: mm}
require:
  - groove_radius <= 0.51 * depth
  - groove_radius >= 0.39 * depth
  - width >= 3 * groove_radius
  - allowable_compression > allowable_tension
  - abs(moment_tension_limit - moment_compression_limit) > 0.06 * allowable_moment
  # A neutral axis put at mid-depth must not earn the marks.
  - abs(allowable_tension * second_moment / half / allowable_moment - 1) > 0.03
text: >
  A beam has the section shown: a rectangle {{ width }} by {{ depth }}, with a semicircular groove of
  radius {{ groove_radius }} centred on the middle of its lower edge. A hogging moment bends it about the
  horizontal centroidal axis. The material is linearly elastic, with the same modulus in tension and
  compression. The permissible stresses are {{ allowable_tension }} in tension and {{ allowable_compression }}
  in compression.
figure: strength.bending.grooved_section
ask:
  centroid_height:
    prompt: The height of the centroid above the lower edge
    unit: mm
    decimals: 1
    options_between: [0, depth]
    marks: 3
  second_moment:
    prompt: The second moment of area about the neutral axis
    unit: cm^4
    decimals: 1
    marks: 5
    follows: >-
      whole_area * (depth^2 / 12 + (centroid_height - depth / 2)^2) - (pi / 8 - 8 / (9 * pi)) * groove_radius^4
      - groove_area * (centroid_height - groove_centroid)^2
  moment_tension_limit:
    prompt: The moment at which the tensile limit is reached
    unit: N·m
    decimals: 0
    follows: allowable_tension * second_moment / (depth - centroid_height)
  moment_compression_limit:
    prompt: The moment at which the compressive limit is reached
    unit: N·m
    decimals: 0
    follows: allowable_compression * second_moment / centroid_height
  allowable_moment:
    prompt: The maximum moment that the beam can safely carry
    unit: N·m
    decimals: 0
    marks: 1
    follows: min(moment_tension_limit, moment_compression_limit)
    slips:
      - value: allowable_tension * second_moment / centroid_height
        why: A hogging moment puts the top in tension, and the top is the nearer face.
      - value: max(moment_tension_limit, moment_compression_limit)
        why: Both limits must hold, so the smaller moment governs.
      - value: allowable_tension * width * depth^2 / 6
        why: The groove was ignored.
      - value: allowable_moment * (1 - 8 / (9 * pi) * groove_radius^4 / second_moment)
        why: For a semicircle, $\pi R^4/8$ is about its diameter, not about its centroid.
      - value: allowable_tension * second_moment / half
        why: The neutral axis lies above mid-depth, so the faces are not half the depth from it.
parts:
  - prompt: Find the height of the neutral axis above the lower edge, and calculate the second moment of area about that axis.
    asks: [centroid_height, second_moment]
  - prompt: Determine the maximum moment that the beam can safely carry.
    asks: [moment_tension_limit, moment_compression_limit, allowable_moment]
solution: |
  The neutral axis passes through the centroid. In mm, the rectangle has the area ${{ width|num }} \times {{ depth|num }} = {{ whole_area }}$. The groove removes
  $\pi R^2/2 = {{ groove_area }}$, whose centroid is $4R/(3\pi) = {{ groove_centroid }}$ above the lower edge.
  Taking moments of area about that edge,

  $$\bar y = \frac{ {{ whole_area|num }} \times {{ half|num }} - {{ groove_area|num }} \times {{ groove_centroid|num }} }{ {{ whole_area|num }} - {{ groove_area|num }} } = {{ centroid_height }}$$
  ---
  About its own centroid a semicircle has the second moment $\left(\frac{\pi}{8} - \frac{8}{9\pi}\right)R^4 = 0.1098R^4$. By the parallel-axis
  theorem, the rectangle ($I_1$) and the groove ($I_2$) have, about the neutral axis,

  $$I_1 = \frac{ {{ width|num }} \times {{ depth|num }}^3}{12} + {{ whole_area|num }}\,({{ centroid_height|num }} - {{ half|num }})^2 = {{ whole_second_moment }}$$

  $$I_2 = 0.1098 \times {{ groove_radius|num }}^4 + {{ groove_area|num }}\,({{ centroid_height|num }} - {{ groove_centroid|num }})^2 = {{ groove_second_moment }}$$

  $$I = I_1 - I_2 = {{ second_moment|to('mm^4') }} = {{ second_moment }}$$
  ---
  Under a hogging moment the top face, ${{ depth|num }} - {{ centroid_height|num }} = {{ top }}$ from the neutral axis, is in tension. From $M = \sigma I/y$,

  $$M_t = \frac{ {{ allowable_tension|num }} \times {{ second_moment|num('mm^4') }} }{ {{ top|num }} }\ \text{N·mm} = {{ moment_tension_limit }}$$
  ---
  The lower edge is in compression, and reaches its limit at

  $$M_c = \frac{ {{ allowable_compression|num }} \times {{ second_moment|num('mm^4') }} }{ {{ centroid_height|num }} }\ \text{N·mm} = {{ moment_compression_limit }}$$
  ---
  Both limits must hold, so the smaller of {{ moment_tension_limit }} and {{ moment_compression_limit }} governs:
  the beam may carry {{ allowable_moment }}.
examples:
  - source: A past exam problem, recomputed by a separate script; the published answers, from a rounded centroid, agree within 0.2 %.
    givens: {width: 7 cm, depth: 4 cm, groove_radius: 2 cm, allowable_tension: 5 MPa, allowable_compression: 7 MPa}
    answers: {centroid_height: 2.3331 cm, second_moment: 24.842 cm^4, moment_tension_limit: 74.513 N·m,
      moment_compression_limit: 74.534 N·m, allowable_moment: 74.513 N·m}
  - source: The first case's compressive limit scaled by 6/7, so that it governs.
    givens: {width: 7 cm, depth: 4 cm, groove_radius: 2 cm, allowable_tension: 5 MPa, allowable_compression: 6 MPa}
    answers: {allowable_moment: 63.886 N·m}
