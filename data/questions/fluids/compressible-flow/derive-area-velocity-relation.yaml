title: Derivation of the area–velocity relation
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: [converging-nozzle, area-velocity-relation, critical-pressure-ratio]
text: |
  For steady, one-dimensional isentropic flow of a perfect gas, derive the relation between the changes of area and
  velocity in terms of the Mach number. Explain what it implies for the shape of a nozzle, and derive the critical
  pressure ratio.
points:
  - each: 2
    of:
      - text: Continuity gives $d\rho/\rho + dA/A + dV/V = 0$.
        terms: [continuity | conservation of mass, dA/A + dV/V | dV/V + dA/A]
      - text: Euler's equation gives $dp = -\rho V\,dV$.
        terms: [euler | momentum, ρV dV | −ρV dV | rho V dV | dp/rho + V dV | dp/ρ + V dV]
      - text: With $c^2 = dp/d\rho$, $dA/A = (M^2 - 1)\,dV/V$.
        terms: ['M² − 1 | M² - 1 | M^2 - 1 | dA/A = -(1 - M^2)']
      - text: A nozzle converges while subsonic and diverges while supersonic.
        terms: [converges and then diverges | converges then diverges | convergent divergent | converging diverging, throat]
      - text: The energy equation gives $T_0/T = 1 + (\gamma - 1)M^2/2$.
        terms: [energy | enthalpy, '(γ − 1)M²/2 | (γ-1)M²/2 | (gamma-1)M^2/2 | (gamma-1)/2 M^2 | (k-1)M^2/2']
      - text: At Mach 1 the pressure ratio is $[2/(\gamma + 1)]^{\gamma/(\gamma - 1)}$.
        terms: ['0.528 | (2/(γ+1))^(γ/(γ-1)) | (2/(gamma+1))^(gamma/(gamma-1)) | (2/(k+1))^(k/(k-1))']
solution: |
  **Area and velocity.** Take steady, one-dimensional, isentropic flow. Continuity is $\rho AV$ = constant, and
  differentiating its logarithm gives $d\rho/\rho + dA/A + dV/V = 0$. Without friction, Euler's equation gives
  $dp = -\rho V\,dV$. The speed of sound is given by $c^2 = dp/d\rho$, so

  $$\frac{d\rho}{\rho} = \frac{dp}{\rho c^2} = -\frac{V\,dV}{c^2} = -M^2\,\frac{dV}{V}$$

  Putting this in the continuity equation,

  $$\frac{dA}{A} = (M^2 - 1)\frac{dV}{V}$$

  **Shape of the nozzle.** Below Mach 1 the bracket is negative, so to speed up, a subsonic flow needs a falling
  area. A supersonic flow needs a rising one, because its density falls faster than its speed grows. At $M = 1$,
  $dA = 0$, so Mach 1 can occur only at a throat. A supersonic nozzle therefore converges and then diverges.

  **Critical pressure.** The energy equation is $c_pT_0 = c_pT + V^2/2$. For a perfect gas
  $c_p = \gamma R/(\gamma - 1)$ and $V^2 = M^2\gamma RT$, which gives the stagnation temperature:
  $T_0/T = 1 + (\gamma - 1)M^2/2$. At $M = 1$ this becomes $T^*/T_0 = 2/(\gamma + 1)$. In isentropic flow
  $p \propto T^{\gamma/(\gamma - 1)}$, so

  $$\frac{p^*}{p_0} = \left(\frac{2}{\gamma + 1}\right)^{\gamma/(\gamma - 1)}$$

  For air, with $\gamma = 1.4$, this is 0.528.
