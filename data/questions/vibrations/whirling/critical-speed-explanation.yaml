title: Whirling and the critical speed
exams: [rpsc, ese]
difficulty: medium
level: multi-step
family: single-rotor-whirl
text: >
  Why does a rotating shaft whirl? With a sketch, derive the deflection of a light shaft that carries
  one slightly eccentric rotor, and hence obtain its critical speed. Neglect damping and gravity.
points:
  - heading: Cause
    of:
      - text: The centre of mass is off the axis, so a centrifugal force bows the shaft, and the bow increases that force.
        terms: [centrifugal, eccentric | eccentricity | unbalance | imbalance | offset | off the axis]
  - heading: Derivation
    of:
      - text: 'The elastic restoring force balances the centrifugal force: $ky = m(y + e)\omega^2$.'
        terms: [restoring | elastic | stiffness | ky, balances | equals | equal | equilibrium]
      - text: The deflection is $y = e/[(\omega_n/\omega)^2 - 1]$.
        terms: [deflection | whirl amplitude, omega | ω | wn | ωn | wc | ωc]
      - text: It grows without limit at the critical speed $\sqrt{k/m}$, the natural frequency of transverse vibration.
        terms: [infinite | infinity | unbounded | without limit | very large, natural frequency | k/m]
  - heading: Sketch
    sketch: true
    of: ['The bowed shaft and its rotor, with the deflection $y$ and the eccentricity $e$ marked.']
solution: |
  The centre of mass G of a real rotor lies off the axis of its shaft by a small eccentricity $e$. As
  the shaft turns, the centrifugal force bows it. The bow carries G further out and increases the
  force, and the bent shaft revolves about the line of the bearings. This is whirling.

  Let the rotor have a mass $m$, and the shaft a lateral stiffness $k$ and a deflection $y$ at the speed
  $\omega$. The elastic restoring force balances the centrifugal force:

  $$ky = m(y + e)\omega^2$$

  With $\omega_n^2 = k/m$, the deflection is

  $$y = \frac{m\omega^2 e}{k - m\omega^2} = \frac{e}{(\omega_n/\omega)^2 - 1}$$

  It grows without limit as $\omega$ approaches $\omega_n$. The critical speed is therefore
  $\omega_c = \sqrt{k/m}$, which is the natural frequency of transverse vibration.
solution_figure: vibrations.whirling.bowed_shaft
