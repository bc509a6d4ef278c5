title: Principal stresses of a shaft under bending and torsion
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 40, to: 80, step: 5, unit: mm}
  moment: {from: 0.6, to: 3, step: 0.2, unit: kN·m}
  torque: {from: 0.8, to: 4, step: 0.2, unit: kN·m}
solver: strength.combined_loading.bent_and_twisted_shaft
require: [50 MPa < major < 180 MPa, 0.8 * moment < torque < 2.5 * moment]
text: >
  A section of a solid circular shaft, {{ diameter }} in diameter, carries a bending moment of {{ moment }}
  together with a torque of {{ torque }}. Consider the point on its surface where the tensile bending stress is a maximum.
ask:
  bending_stress: {prompt: The bending stress at this point, unit: MPa, decimals: 1}
  torsional_stress: {prompt: The shear stress due to the torque at this point, unit: MPa, decimals: 1}
  greatest_shear:
    prompt: The maximum shear stress at this point
    unit: MPa
    decimals: 1
    follows: hypot(bending_stress / 2, torsional_stress)
  major:
    prompt: The maximum principal stress at this point
    unit: MPa
    decimals: 1
    follows: bending_stress / 2 + greatest_shear
    slips:
      - value: greatest_shear
        why: That is the radius of Mohr's circle; the stress at its centre must be added.
      - value: bending_stress + torsional_stress
        why: A normal stress and a shear stress cannot simply be added.
      - with: {torque: 2 * torque}
        why: Torsion uses the polar modulus, so $\tau = 16T/(\pi d^3)$, not $32T/(\pi d^3)$.
      - value: bending_stress
        why: That is the bending stress alone; the torque raises the principal stress above it.
      - with: {moment: moment / 2}
        why: The bending stress is $32M/(\pi d^3)$, not $16M/(\pi d^3)$.
      - value: bending_stress + hypot(bending_stress, torsional_stress)
        why: Both the centre and the radius of Mohr's circle take $\sigma/2$, not $\sigma$.
parts:
  - prompt: Calculate the bending and torsional stresses at this point.
    asks: [bending_stress, torsional_stress]
  - prompt: Hence determine the maximum shear stress and the maximum principal stress.
    asks: [greatest_shear, major]
solution: |
  With moments in N·mm and lengths in mm, the bending stress at the surface is

  $$\sigma = \frac{32M}{\pi d^3} = \frac{32 \times {{ moment|num }} \times 10^6}{\pi \times {{ diameter|num }}^3} = {{ bending_stress }}$$
  ---
  The shear stress there due to the torque is

  $$\tau = \frac{16T}{\pi d^3} = \frac{16 \times {{ torque|num }} \times 10^6}{\pi \times {{ diameter|num }}^3} = {{ torsional_stress }}$$
  ---
  Mohr's circle has its centre at $\sigma/2$. The two principal stresses have opposite signs, so its radius is the maximum shear stress:

  $$\tau_{\max} = \sqrt{\left(\frac{\sigma}{2}\right)^2 + \tau^2} = \sqrt{\left(\frac{ {{ bending_stress|num }} }{2}\right)^2 + {{ torsional_stress|num }}^2} = {{ greatest_shear }}$$
  ---
  The maximum principal stress is the centre plus the radius:

  $$\sigma_1 = \frac{\sigma}{2} + \tau_{\max} = \frac{ {{ bending_stress|num }} }{2} + {{ greatest_shear|num }} = {{ major }}$$
solution_figure:
  - use: strength.transformation.mohr_circle
    with: {stress_x: bending_stress, stress_y: 0 MPa, shear_xy: torsional_stress}
    for: [long]
examples:
  - source: The eigenvalues of the stress tensor by numpy, 130.38 and −32.595 MPa. The two stresses from second moments integrated with scipy's quad.
    givens: {diameter: 50 mm, moment: 1.2 kN·m, torque: 1.6 kN·m}
    answers: {bending_stress: 97.785 MPa, torsional_stress: 65.190 MPa, major: 130.38 MPa, greatest_shear: 81.487 MPa}
