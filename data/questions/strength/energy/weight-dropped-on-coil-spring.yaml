title: Weight dropped on a close-coiled spring
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: falling-weight
givens:
  wire: {of: [14, 16, 18], unit: mm}
  coil: {from: 120, to: 160, step: 10, unit: mm}
  turns: {from: 10, to: 16, step: 2, exact: true}
  weight: {from: 150, to: 300, step: 50, unit: N}
  height: {from: 80, to: 160, step: 20, unit: mm}
  rigidity: 80 GPa
let:
  stiffness: rigidity * wire^4 / (8 * coil^3 * turns)
  static: {formula: weight / stiffness, unit: mm}
  squeeze: static + sqrt(static^2 + 2 * static * height)
  stress: 8 * stiffness * squeeze * coil / (pi * wire^3)
  peak: {formula: stiffness * squeeze, unit: N}
require: [stress < 350 MPa]
forms: [long]
text: >
  A light close-coiled helical spring has {{ turns }} active coils of mean diameter {{ coil }}, made of wire of
  diameter {{ wire }} ($G = {{ rigidity }}$). Consider only the torsion of the wire.
ask:
  stiffness:
    prompt: The stiffness
    unit: N/mm
    decimals: 2
  squeeze:
    prompt: The maximum compression
    unit: mm
    decimals: 1
    marks: 4
    follows: static + sqrt(static^2 + 2 * static * height)
    slips:
      - {value: static, why: That is the static deflection.}
      - {value: 2 * static, why: That holds for a sudden load with no fall.}
      - {value: sqrt(2 * static * height), why: The weight also does work during the compression.}
  stress:
    prompt: The maximum shear stress
    unit: MPa
    decimals: 1
    marks: 3
    follows: 8 * stiffness * squeeze * coil / (pi * wire^3)
parts:
  - prompt: Derive an expression for its stiffness from the strain energy, and evaluate it.
    asks: [stiffness]
    points:
      - each: 2
        of:
          - text: An axial load $W$ twists the wire, of length $\pi Dn$, with the torque $WD/2$.
            terms:
              - 'torque | twisting moment | T'
              - 'WD/2 | W D/2 | WR | PD/2'
          - text: The stored energy is $T^2l/2GJ = 4W^2D^3n/Gd^4$.
            terms:
              - 'T²l/2GJ | T^2l/2GJ | T^2 l/2GJ | T^2 l/(2 G J) | 4W²D³n/Gd⁴ | 4W^2D^3n/Gd^4 | 4 W^2 D^3 n/(G d^4)'
          - text: This equals the work $W\delta/2$ of the load, so $k = Gd^4/8D^3n$.
            terms:
              - 'Gd⁴/8D³n | Gd^4/8D^3n | Gd^4/(8D^3 n) | G d^4/(8 D^3 n) | Gd^4/8nD^3 | G d^4/(8 n D^3) | Gd^4/64R^3n'
    answer: |
      Let the spring have $n$ coils of mean diameter $D$, and a wire diameter $d$. An axial load $W$ acts at $D/2$ from every
      section of the wire, and so applies the torque $T = WD/2$. The coils are nearly flat, so the wire has the length
      $l = \pi Dn$. With $J = \pi d^4/32$, the strain energy of torsion is

      $$U = T^2l/2GJ = \frac{(WD/2)^2\,\pi Dn}{2G\,\pi d^4/32} = \frac{4W^2D^3n}{Gd^4}$$

      A gradually applied load does the work $W\delta/2$. Equating this to $U$ gives $\delta = 8WD^3n/(Gd^4)$, so the stiffness
      is $k = W/\delta = Gd^4/8D^3n$.
  - prompt: A weight of {{ weight }} falls through {{ height }} on to the spring. Determine the maximum compression and shear stress, if the coils do not close.
    asks: [squeeze, stress]
solution: |
  For this spring,

  $$k = \frac{ {{ rigidity|num('MPa') }} \times {{ wire|num }}^4}{8 \times {{ coil|num }}^3 \times {{ turns }} } = {{ stiffness }}$$
  ---
  The weight $W$ falls through $h + \delta$, and its work is stored in the spring: $W(h + \delta) = k\delta^2/2$. With the static
  deflection $\delta_{st} = W/k = {{ weight|num }}/{{ stiffness|num }} = {{ static }}$, this is $\delta^2 - 2\delta_{st}\delta - 2\delta_{st}h = 0$. Its positive root is

  $$\delta = \delta_{st} + \sqrt{\delta_{st}^2 + 2\delta_{st}h} = {{ static|num }} + \sqrt{ {{ static|num }}^2 + 2 \times {{ static|num }} \times {{ height|num }} } = {{ squeeze }}$$
  ---
  The maximum force is $P = k\delta = {{ stiffness|num }} \times {{ squeeze|num }} = {{ peak }}$. Its torque $PD/2$ causes the shear stress

  $$\tau = \frac{16T}{\pi d^3} = \frac{8PD}{\pi d^3} = \frac{8 \times {{ peak|num }} \times {{ coil|num }} }{\pi \times {{ wire|num }}^3} = {{ stress }}$$
examples:
  - source: The twist of the wire for a unit load, then the motion integrated numerically.
    givens: {wire: 16 mm, coil: 150 mm, turns: 12, weight: 200 N, height: 120 mm, rigidity: 80 GPa}
    answers: {stiffness: 16.182 N/mm, squeeze: 68.208 mm, stress: 102.93 MPa}
