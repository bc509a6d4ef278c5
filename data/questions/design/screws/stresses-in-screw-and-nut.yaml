title: Checks on the screw and nut of a jack
exams: [ese, rpsc, diploma]
difficulty: easy
level: direct
text: 'Explain, with the relevant equations, the procedure for designing the screw and the nut of a screw jack.'
points:
  - heading: Screw
    of:
      - text: The core diameter is found from direct compression, $\sigma = 4W/(\pi d_c^2)$.
        terms: [compression | compressive]
      - text: The torque to raise the load is $T = W(d_m/2)\tan(\phi + \alpha)$.
        terms: [torque, tan]
      - text: The torsional shear stress is combined with the compressive stress to give the maximum shear stress.
        terms: [torsional | torsion, combined | maximum shear | principal]
      - text: The fully extended screw is checked as a column against buckling.
        terms: [buckling | column]
      - text: The screw is checked to be self-locking, with the friction angle greater than the helix angle.
        terms: [locking]
  - heading: Nut
    of:
      - text: The permissible bearing pressure fixes the number of threads in engagement.
        terms: [bearing pressure]
      - text: The height of the nut is that number times the pitch.
        terms: [height | length, pitch]
      - text: The threads of screw and nut are checked for shear at their roots.
        terms: [threads | thread, shear | stripping]
solution: |
  **Screw**

  1. **Core diameter.** The load $W$ puts the core in direct compression, $\sigma = 4W/(\pi d_c^2)$. This gives a first value of $d_c$. A larger standard square thread is chosen, to allow for torsion, with major diameter $d$, pitch $p$ and mean diameter $d_m = d - p/2$.
  2. **Torque.** With the helix angle $\alpha = \tan^{-1}[p/(\pi d_m)]$ for a single start, and the friction angle $\phi = \tan^{-1}\mu$, the torque to raise the load is $T = W(d_m/2)\tan(\phi + \alpha)$.
  3. **Combined stress.** This torque causes a torsional shear stress $\tau = 16T/(\pi d_c^3)$. The maximum shear stress, $\tau_{\max} = \frac12\sqrt{\sigma^2 + 4\tau^2}$, must not exceed the permissible value.
  4. **Buckling.** At full lift the screw is a column, fixed at the nut and free at the top, so its equivalent length is twice its free length. Its critical load, from Johnson's or Euler's formula according to its slenderness, must exceed $W$ by the factor of safety.
  5. **Self-locking.** The condition $\phi > \alpha$ is checked, so that the load does not run down when the effort is removed.

  **Nut**

  1. **Number of threads.** The bearing pressure $p_b$ is limited, so that the lubricant is not squeezed out. The number of threads in engagement is $n = 4W/[\pi p_b(d^2 - d_c^2)]$, rounded up.
  2. **Height.** The height of the nut is this number times the pitch, $H = np$.
  3. **Shear of the threads.** Each thread has a thickness $t = p/2$ at its root. The shear stress is $W/(\pi d_ctn)$ in the screw and $W/(\pi dtn)$ in the nut, and each must be within the permissible value for its material.
