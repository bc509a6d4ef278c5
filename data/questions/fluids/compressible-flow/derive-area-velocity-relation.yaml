title: Derivation of the area–velocity relation
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: converging-nozzle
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
  Continuity, $\rho AV$ = constant, gives $d\rho/\rho + dA/A + dV/V = 0$. Euler's equation gives $dp = -\rho V\,dV$. The
  speed of sound is given by $c^2 = dp/d\rho$, so $d\rho/\rho = -M^2\,dV/V$, and

  $$\frac{dA}{A} = (M^2 - 1)\frac{dV}{V}$$

  To speed up, a subsonic flow needs a falling area and a supersonic flow a rising one. Mach 1 can occur only at a
  throat, so a supersonic nozzle converges and then diverges.

  The energy equation, $c_pT_0 = c_pT + V^2/2$, gives the stagnation temperature: $T_0/T = 1 + (\gamma - 1)M^2/2$. In
  isentropic flow $p \propto T^{\gamma/(\gamma - 1)}$, so at $M = 1$,

  $$\frac{p^*}{p_0} = \left(\frac{2}{\gamma + 1}\right)^{\gamma/(\gamma - 1)}$$

  For air this is 0.528.
