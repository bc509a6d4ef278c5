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
  Differentiating $R = \rho L/A$ gives $dR/R = d\rho/\rho + dL/L - dA/A$. The lateral strain is $-\nu\varepsilon$, so $dA/A = -2\nu\varepsilon$ and

  $$G = \frac{dR/R}{\varepsilon} = 1 + 2\nu + \frac{d\rho/\rho}{\varepsilon}$$

  The last term is the piezoresistive effect. The bridge is two voltage dividers on the supply $V$:

  $$V_o = V\left(\frac{R + \Delta R}{2R + \Delta R} - \frac{1}{2}\right) = \frac{V\,\Delta R}{4R + 2\Delta R}$$

  For small strains this is a quarter of $VG\varepsilon$. An unstrained dummy gauge on the same material is put in an adjacent arm. Temperature changes both resistances alike, so their ratio and the output stay the same.
