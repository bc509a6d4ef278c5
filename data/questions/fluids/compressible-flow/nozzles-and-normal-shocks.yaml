title: Nozzles and normal shocks
exams: [gate, ese]
difficulty: medium
level: recall
text: A perfect gas flows steadily and adiabatically along a duct, from a reservoir at a fixed state. The flow is one-dimensional, and isentropic except across any stationary shock.
statements:
  about: the flow
  right:
    - {text: The stagnation temperature is the same on both sides of a normal shock., why: No heat or work crosses it., tag: energy}
    - {text: The stagnation pressure falls across a normal shock., why: The entropy rises at constant stagnation temperature., tag: loss}
    - {text: The flow just behind a normal shock is subsonic., why: 'By the Prandtl relation, $V_1V_2 = c^{*2}$.', tag: mach}
    - {text: Supersonic flow accelerates in a diverging passage., why: '$dA/A = (M^2 - 1)\,dV/V$.', tag: area}
    - {text: Lowering the back pressure on a choked nozzle leaves its mass flow rate unchanged., why: No signal can travel upstream past the sonic throat., tag: choke}
    - {text: The static temperature rises across a normal shock., why: Kinetic energy is turned into enthalpy., tag: static}
  wrong:
    - {text: The stagnation temperature rises across a normal shock., why: It is constant in adiabatic flow., tag: energy}
    - {text: The stagnation pressure is the same on both sides of a normal shock., why: 'A shock is irreversible, so the entropy rises and the stagnation pressure falls.', tag: loss}
    - {text: The flow just behind a weak normal shock is still supersonic., why: It is subsonic behind a normal shock of any strength., tag: mach}
    - {text: Supersonic flow accelerates in a converging passage., why: It slows down there; subsonic flow speeds up., tag: area}
    - {text: A low enough back pressure makes the flow inside a converging nozzle supersonic., why: It chokes at a Mach number of 1 at the exit., tag: choke}
    - {text: The static pressure falls across a normal shock., why: A shock compresses the gas., tag: static}
solution: |
  Adiabatic flow keeps its stagnation temperature. Where it is also isentropic, it keeps its stagnation pressure
  and obeys $dA/A = (M^2 - 1)\,dV/V$. Any rise in entropy lowers the stagnation pressure.
