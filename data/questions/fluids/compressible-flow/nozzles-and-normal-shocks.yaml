title: Nozzles and normal shocks
exams: [gate, ese]
difficulty: medium
level: recall
text: A perfect gas flows steadily and adiabatically along a duct, from a reservoir at a fixed state. The flow is one-dimensional, and isentropic except across any stationary shock.
statements:
  about: the flow
  right:
    - {text: The stagnation temperature is the same on both sides of a normal shock., why: 'No heat or work crosses a shock, so the stagnation enthalpy, and with it the stagnation temperature, is conserved.', tag: energy}
    - {text: The stagnation pressure falls across a normal shock., why: 'A shock is irreversible. At constant stagnation temperature $\Delta s = R\ln(p_{01}/p_{02})$, so the rise in entropy lowers the stagnation pressure.', tag: loss}
    - {text: The flow just behind a normal shock is subsonic., why: 'By the Prandtl relation, the product of the velocities on the two sides is the square of the critical speed of sound. The upstream flow is supersonic, so the downstream flow is subsonic.', tag: mach}
    - {text: Supersonic flow accelerates in a diverging passage., why: 'In isentropic flow $dA/A = (M^2 - 1)\,dV/V$, so for $M > 1$ the velocity rises with the area.', tag: area}
    - {text: Lowering the back pressure on a choked nozzle leaves its mass flow rate unchanged., why: No signal can travel upstream past the sonic throat., tag: choke}
    - {text: The static temperature rises across a normal shock., why: Kinetic energy is turned into enthalpy., tag: static}
  wrong:
    - {text: The stagnation temperature rises across a normal shock., why: 'No heat or work crosses a shock, so the stagnation temperature is constant; only the static temperature rises.', tag: energy}
    - {text: The stagnation pressure is the same on both sides of a normal shock., why: 'A shock is irreversible, so the entropy rises and the stagnation pressure falls.', tag: loss}
    - {text: The flow just behind a weak normal shock is still supersonic., why: It is subsonic behind a normal shock of any strength., tag: mach}
    - {text: Supersonic flow accelerates in a converging passage., why: 'In isentropic flow $dA/A = (M^2 - 1)\,dV/V$, so for $M > 1$ a decreasing area lowers the velocity.', tag: area}
    - {text: A low enough back pressure makes the flow inside a converging nozzle supersonic., why: 'A converging nozzle chokes with Mach 1 at its exit; supersonic flow needs a diverging section.', tag: choke}
    - {text: The static pressure falls across a normal shock., why: 'A shock decelerates and compresses the gas, so the static pressure rises.', tag: static}
