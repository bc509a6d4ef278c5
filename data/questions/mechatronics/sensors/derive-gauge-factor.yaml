title: Derivation of the gauge factor and the bridge output
exams: [ese]
difficulty: medium
level: multi-step
marks: 10
text: |
  Derive the gauge factor of a wire in terms of Poisson's ratio and the change in its resistivity. Derive the output of an equal-arm bridge with one active gauge, and explain how the effect of temperature is cancelled.
points:
  - each: 2
    of:
      - text: Differentiate $R = \rho L/A$ logarithmically.
        terms: [differentiate | differentiating | logarithm]
      - text: The lateral strain changes the area by $-2\nu\varepsilon$.
        terms: [lateral | diameter]
      - text: $G = 1 + 2\nu$ plus the piezoresistive term.
        terms: [piezoresistive | 1 + 2]
      - text: The bridge is two voltage dividers.
        terms: [divider | dividers]
      - text: For small strains the output is a quarter of $VG\varepsilon$.
        terms: [quarter | /4]
      - text: A dummy gauge in an adjacent arm cancels temperature.
        terms: [dummy, adjacent]
solution: |
  **Gauge factor.** A wire of resistivity $\rho$, length $L$ and area $A$ has the resistance $R = \rho L/A$. Taking logarithms and differentiating,

  $$\frac{dR}{R} = \frac{d\rho}{\rho} + \frac{dL}{L} - \frac{dA}{A}$$

  The axial strain is $\varepsilon = dL/L$. With Poisson's ratio $\nu$, the lateral strain of the diameter $D$ is $dD/D = -\nu\varepsilon$. Since $A = \pi D^2/4$, $dA/A = 2\,dD/D = -2\nu\varepsilon$. The gauge factor is the fractional change of resistance per unit strain:

  $$G = \frac{dR/R}{\varepsilon} = 1 + 2\nu + \frac{d\rho/\rho}{\varepsilon}$$

  The last term is the piezoresistive effect.

  **Bridge output.** The bridge is two voltage dividers on the supply $V$. One has two fixed resistors $R$, and gives $V/2$. The other has a resistor $R$ and the gauge, $R + \Delta R$. The output is their difference:

  $$V_o = V\left(\frac{R + \Delta R}{2R + \Delta R} - \frac{1}{2}\right) = \frac{V\,\Delta R}{4R + 2\Delta R}$$

  For small strains $\Delta R \ll R$, and $\Delta R/R = G\varepsilon$, so this quarter bridge gives $V_o = VG\varepsilon/4$.

  **Temperature compensation.** A change of temperature also alters the resistance of the gauge, and would be read as strain. An identical dummy gauge, on an unstrained piece of the same material, is therefore put in an adjacent arm. Temperature changes both resistances alike, so their ratio and the output stay the same.
