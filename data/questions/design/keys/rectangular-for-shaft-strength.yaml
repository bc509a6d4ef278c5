title: Rectangular key as strong as its shaft
exams: [gate, diploma, rpsc]
difficulty: medium
family: key-stresses
level: multi-step
forms: [long, mcq, nat]
givens:
  shaft_diameter: {of: [30, 32, 35, 40, 45, 50, 55, 60, 65, 70], unit: mm, exact: true}
  key_shear: {from: 36, to: 50, step: 2, unit: MPa, exact: true}
  shaft_shear: {formula: key_shear, unit: MPa, exact: true}
  key_crushing: {from: 70, to: 130, step: 5, unit: MPa, exact: true}
unprinted: [shaft_shear]  # The text gives one shear stress for both.
solver: design.keys.key_for_shaft_strength
require:
  - length < 3 * shaft_diameter
  # A length close to a whole millimetre would turn on how the candidate rounds pi.
  - 0.15 mm < length - max(length_for_shear, length_for_crushing) < 0.85 mm
text: >
  A rectangular sunk key, $d/4$ wide and $d/6$ thick, is to transmit the full torque capacity of a solid shaft of diameter
  $d = {{ shaft_diameter }}$. The permissible shear stress is {{ key_shear }} for both the shaft and the key, and the
  permissible crushing stress is {{ key_crushing }}. Round all dimensions up to whole millimetres, and use the rounded width and thickness to find the length.
  Neglect the weakening of the shaft by the keyway.
ask:
  width: {prompt: The width of the key, unit: mm, tolerance: exact, marks: 0.5}
  thickness: {prompt: The thickness of the key, unit: mm, tolerance: exact, marks: 0.5}
  torque: {prompt: The torque that the shaft can carry, unit: N·m, decimals: 0, marks: 1}
  length_for_shear:
    prompt: The length that the key needs against shear, before rounding,
    unit: mm
    decimals: 1
    marks: 1
    follows: 2 * torque / (shaft_diameter * width * key_shear)
  length_for_crushing:
    prompt: The length that the key needs against crushing, before rounding,
    unit: mm
    decimals: 1
    marks: 1
    follows: 4 * torque / (shaft_diameter * thickness * key_crushing)
  length:
    prompt: The minimum length of the key
    unit: mm
    tolerance: exact
    marks: 1
    follows: round_up(max(length_for_shear, length_for_crushing), 1 mm)
    slips:
      - value: round_up(min(length_for_shear, length_for_crushing), 1 mm)
        why: The key must be safe in both shear and crushing, so the greater length governs.
      - with: {key_crushing: 2 * key_crushing}
        why: Only half the key's thickness bears on the hub, not all of it.
      - value: round_up(max(length_for_shear, length_for_crushing) / 2, 1 mm)
        why: The force on the key is the torque over the radius, not over the diameter.
      - value: round_up(length_for_shear + length_for_crushing, 1 mm)
        why: The same length resists both shear and crushing, so the two are not added.
parts:
  - prompt: Explain the two ways in which a sunk key can fail, and derive the length required to resist each.
    points:
      - of:
          - {text: 'The torque puts a tangential force $F = 2T/d$ on the key.', terms: [tangential | 2T/d]}
          - {text: 'The key shears on the area $wl$, so $l = F/(w\tau_k)$.', terms: [shear | shears, area | plane]}
          - {text: 'It is crushed on half its thickness, so $l = 2F/(t\sigma_c)$.', terms: [half | t/2]}
    answer: |
      Let the key have a width $w$, a thickness $t$ and a length $l$. A torque $T$ puts on it a tangential force $F = 2T/d$ at the surface of the shaft.

      **Shear.** The shaft and the hub push the key in opposite directions, and it may shear along the plane between them, whose area is $wl$. For a permissible shear stress $\tau_k$,

      $$F = wl\tau_k, \qquad l_s = \frac{F}{w\tau_k}$$

      **Crushing.** Only half the thickness bears on the hub, and the other half on the shaft, so the side of the key may be crushed on the area $lt/2$. For a permissible crushing stress $\sigma_c$,

      $$F = \frac{lt}{2}\sigma_c, \qquad l_c = \frac{2F}{t\sigma_c}$$

      The key must be at least as long as the greater of the two.
  - prompt: Design the key for this shaft.
    asks: [width, thickness, torque, length_for_shear, length_for_crushing, length]
solution: |
  Rounded up, the width is $w = {{ shaft_diameter|num }}/4 \to {{ width }}$ and the thickness is $t = {{ shaft_diameter|num }}/6 \to {{ thickness }}$.
  The torque that the shaft can carry, and the force that it puts on the key, are

  $$T = \frac{\pi}{16}\tau d^3 = \frac{\pi}{16} \times {{ shaft_shear|num }} \times {{ shaft_diameter|num }}^3 = {{ torque|to('N·mm') }} = {{ torque }}$$

  $$F = \frac{2T}{d} = \frac{2 \times {{ torque|num('N·mm') }} }{ {{ shaft_diameter|num }} } = {{ force }}$$

  ---
  The key shears on the area $wl$ and is crushed on the area $lt/2$, so the lengths required are

  $$l_s = \frac{F}{w\tau_k} = \frac{ {{ force|num }} }{ {{ width|num }} \times {{ key_shear|num }} } = {{ length_for_shear }}$$

  $$l_c = \frac{2F}{t\sigma_c} = \frac{2 \times {{ force|num }} }{ {{ thickness|num }} \times {{ key_crushing|num }} } = {{ length_for_crushing }}$$

  {% if length_for_crushing > length_for_shear %}Crushing{% else %}Shear{% endif %} governs, and the
  key is made {{ length }} long.
examples:
  - source: A published solution of a diploma problem, reworked by a separate script.
    givens: {shaft_diameter: 50 mm, shaft_shear: 42 MPa, key_shear: 42 MPa, key_crushing: 70 MPa}
    answers: {width: 13 mm, thickness: 9 mm, torque: 1030.8 N·m, length_for_shear: 75.519 mm,
      length_for_crushing: 130.9 mm, length: 131 mm}
  - source: With one shear stress and w = d/4, shear needs l = pi d / 2, and crushing 3 pi d tau / (2 sigma).
    givens: {shaft_diameter: 60 mm, shaft_shear: 36 MPa, key_shear: 36 MPa, key_crushing: 120 MPa}
    answers: {length_for_shear: 94.248 mm, length_for_crushing: 84.823 mm, length: 95 mm}
