title: Stress in a square key, as a formula
exams: [gate, ese]
difficulty: easy
family: key-stresses
level: direct
givens:
  parts: {of: [3, 4, 5, 6]}
let:
  shear: 2 * parts
  crushing: 4 * parts
  whole_diameter: parts
  doubled: 8 * parts
  squared: 2 * parts^2
text: >
  A hub is fixed to a shaft of diameter $d$ by a square key of side $d/{{ parts }}$ and length $l$,
  sunk to half its depth in the shaft. The joint transmits a torque $T$.
pools:
  - prompt: The average shear stress in the key is
    right: ['$\dfrac{ {{ shear }}T}{l d^2}$']
    wrong:
      - text: $\dfrac{ {{ crushing }}T}{l d^2}$
        why: That is the crushing stress, which acts on half the depth.
      - text: $\dfrac{ {{ whole_diameter }}T}{l d^2}$
        why: The force on the key is the torque over the radius, not over the diameter.
      - text: $\dfrac{ {{ squared }}T}{d^3}$
        why: The key shears along its length, not across its square end.
      - text: $\dfrac{ {{ shear }}T}{l^2 d}$
        why: The arm of the force is $d/2$; the length enters only through the area.
      - text: $\dfrac{16T}{\pi d^3}$
        why: That is the shear stress at the surface of the shaft.
    solution: |
      The key shears over its width and length, so

      $$\tau = \frac{F}{\text{length} \times \text{width} } = \frac{2T/d}{l\,d/{{ parts }}} = \frac{ {{ shear }}T}{l d^2}$$
  - prompt: The average crushing stress on the key is
    right: ['$\dfrac{ {{ crushing }}T}{l d^2}$']
    wrong:
      - text: $\dfrac{ {{ shear }}T}{l d^2}$
        why: That is the shear stress; only half the depth bears on the hub.
      - text: $\dfrac{ {{ whole_diameter }}T}{l d^2}$
        why: The force is $2T/d$, not $T/d$, and it bears on only half the depth.
      - text: $\dfrac{ {{ doubled }}T}{l d^2}$
        why: The depth was halved twice.
      - text: $\dfrac{ {{ squared }}T}{d^3}$
        why: The hub presses on the key's side, not on its square end.
      - text: $\dfrac{ {{ crushing }}T}{l^2 d}$
        why: The arm of the force is $d/2$; the length enters only through the area.
    solution: |
      The key bears on the hub over half its depth, $d/{{ shear }}$, and its whole length, so

      $$\sigma_c = \frac{2T/d}{l\,d/{{ shear }}} = \frac{ {{ crushing }}T}{l d^2}$$
solution: The force on the key, at the surface of the shaft, is $F = 2T/d$.
examples:
  - source: A force 2T/d on the areas ld/4 in shear and ld/8 in crushing.
    givens: {parts: 4}
    answers: {shear: 8, crushing: 16}
