title: Derivation of the torsion equation
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: shaft-power
givens:
  power: {from: 60, to: 200, step: 20, unit: kW}
  speed: {of: [150, 180, 200, 240, 300], unit: rpm}
  excess: {of: [20, 25, 30], unit: '%'}
  allowable: {of: [50, 60, 70], unit: MPa}
  twist: {of: [1, 1.5, 2], unit: degree}
  length: {of: [2, 3], unit: m}
  rigidity: {of: [80, 84], unit: GPa}
let:
  mean_torque: {formula: power / speed, unit: N·m}
  torque: mean_torque * (1 + excess)
  for_strength: cbrt(16 * torque / (pi * allowable))
  for_stiffness: (32 * torque * length / (pi * rigidity * twist))^0.25
  diameter: max(for_strength, for_stiffness)
require: [abs(for_strength / for_stiffness - 1) > 0.04]
forms: [long]
text: >
  A solid steel shaft ($G = {{ rigidity }}$) is to transmit {{ power }} at {{ speed }}. The maximum torque exceeds the mean
  by {{ excess }}. The shear stress is limited to {{ allowable }}, and the twist to {{ twist }} in a length of {{ length }}.
ask:
  torque: {prompt: The maximum torque, unit: N·m, decimals: 0, marks: 2.5}
  for_strength:
    prompt: The diameter needed for strength
    unit: mm
    decimals: 1
    marks: 2.5
    follows: cbrt(16 * torque / (pi * allowable))
    slips:
      - {value: cbrt(16 * mean_torque / (pi * allowable)), why: That uses the mean torque in place of the maximum.}
      - {value: for_strength * cbrt(2), why: 'That uses the bending modulus $\pi d^3/32$ in place of the polar modulus.'}
      - {value: for_strength / 2, why: That is the radius.}
  for_stiffness:
    prompt: The diameter needed for stiffness
    unit: mm
    decimals: 1
    marks: 3
    follows: (32 * torque * length / (pi * rigidity * twist))^0.25
  diameter:
    prompt: The minimum diameter of the shaft
    unit: mm
    decimals: 1
    marks: 1
    follows: max(for_strength, for_stiffness)
parts:
  - prompt: >
      Stating the assumptions, derive the equation that relates the torque on a solid circular shaft to its shear
      stress and angle of twist. Hence obtain an expression for the torque that it can carry at a given maximum
      stress.
    points:
      - each: 1.5
        of:
          - text: Assume a homogeneous, isotropic material that obeys Hooke's law.
            terms:
              - 'homogeneous | isotropic | Hooke'
          - text: Assume that cross-sections remain plane and radii remain straight.
            terms:
              - 'remain plane | remains plane | stay plane | remain flat | do not warp'
          - text: If a length $L$ twists by $\theta$, a point at radius $r$ moves through the arc $r\theta$, so the shear strain is $\gamma = r\theta/L$.
            terms:
              - 'strain | γ | gamma'
              - 'rθ/L | θr/L | r theta/L | theta r/L | rφ/L | r phi/L'
          - text: The stress is $\tau = G\gamma = G\theta r/L$, which is proportional to the radius.
            terms:
              - 'Gθr/L | Grθ/L | G theta r/L | G r theta/L | Gθ/L | G theta/L | Cθ/L | C theta/L'
              - 'proportional | linear | tau/r | τ/r | Gγ | G gamma'
          - text: A thin ring of area $dA$ carries the moment $\tau r\,dA$. Integrating gives $T = G\theta J/L$, where $J = \int r^2\,dA$ is the polar moment of area. So $T/J = \tau/r = G\theta/L$.
            terms:
              - 'polar | dA'
              - 'GθJ/L | GJθ/L | GJ theta/L | G J theta/L | G theta J/L | T/J = τ/r | T/J = tau/r | T/J = Gθ/L | T/J = G theta/L'
          - text: For a diameter $d$, $J = \pi d^4/32$. The stress peaks at the surface, where $r = d/2$, so $T = \pi\tau d^3/16$.
            terms:
              - '16'
              - 'd^3 | πτd^3 | τd^3 | πd^3'
    answer: |
      **Assumptions.** The material is homogeneous and isotropic, and obeys Hooke's law. The shaft is straight and uniform, and its twist is small. Cross-sections remain plane and radii remain straight.

      **Strain.** Fix one end of a length $L$, and let the torque $T$ turn the other through $\theta$. A point of that end at radius $r$ moves through the arc $r\theta$. A line through it that was parallel to the axis tilts by the shear strain $\gamma$, so the same arc is $\gamma L$. Hence $\gamma = r\theta/L$.

      **Stress.** By Hooke's law, $\tau = G\gamma = G\theta r/L$. As $\theta/L$ is the same all over the section, the stress is proportional to the radius.

      **Equilibrium.** A thin ring of area $dA$ carries the force $\tau\,dA$ at the arm $r$. The moments of all the rings add up to the torque:

      $$T = \int \tau r\,dA = \frac{G\theta}{L}\int r^2\,dA$$

      The integral is the polar moment of area $J$, so $T = G\theta J/L$. With the result for the stress, this gives the torsion equation, $T/J = \tau/r = G\theta/L$.

      **Strength of a solid shaft.** For a diameter $d$, with $dA = 2\pi r\,dr$,

      $$J = \int_0^{d/2} 2\pi r^3\,dr = \frac{\pi d^4}{32}$$

      The stress is maximum at the surface, where $r = d/2$. If it may reach $\tau$ there, the torque is $\tau J/(d/2)$, or $T = \pi\tau d^3/16$.
  - prompt: Determine the minimum diameter of the shaft.
    asks: [torque, for_strength, for_stiffness, diameter]
solution: |
  The power fixes the mean torque:

  $$T_{mean} = \frac{60P}{2\pi N} = \frac{60 \times {{ power|si }} }{2\pi \times {{ speed|num }} } = {{ mean_torque }}$$

  The shaft is designed for the maximum torque, $T = (1 + {{ excess|si }}) \times {{ mean_torque|num }} = {{ torque }}$.
  ---
  **Strength.** From $T = \pi\tau d^3/16$, in N and mm,

  $$d^3 = \frac{16T}{\pi\tau} = \frac{16 \times {{ torque|num }} \times 10^3}{\pi \times {{ allowable|num }} }, \qquad d = {{ for_strength }}$$
  ---
  **Stiffness.** The allowable twist is $\theta = {{ twist|num }} \times \pi/180 = {{ twist|si }}$ rad. From $T/J = G\theta/L$,

  $$d^4 = \frac{32TL}{\pi G\theta} = \frac{32 \times {{ torque|num }} \times 10^3 \times {{ length|num('mm') }} }{\pi \times {{ rigidity|num('MPa') }} \times {{ twist|si }} }, \qquad d = {{ for_stiffness }}$$
  ---
  Both limits must be met, so the larger of {{ for_strength }} and {{ for_stiffness }} is needed: {{ diameter }}.
examples:
  - source: The moment of the shear stresses integrated numerically over the section, with a root search for each diameter.
    givens: {power: 100 kW, speed: 180 rpm, excess: 25 %, allowable: 60 MPa, twist: 1 degree, length: 2 m, rigidity: 80 GPa}
    answers: {torque: 6631.5 N·m, for_strength: 82.57 mm, for_stiffness: 99.18 mm, diameter: 99.18 mm}
