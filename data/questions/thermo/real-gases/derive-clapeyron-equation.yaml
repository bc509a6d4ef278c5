title: Derivation of the Clapeyron equation
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: clapeyron
text: |
  Starting from the Helmholtz function, derive the Clapeyron equation. Reduce it to a relation between saturation pressure
  and temperature for a liquid at low pressure. Explain also why pressure lowers the melting point of ice.

  Water boils at 100 °C at 101.3 kPa, with a latent heat of 2257 kJ/kg. Taking $R = 0.4615$ kJ/(kg·K) for steam, estimate its boiling point at a hill
  station where the pressure is 70 kPa. Estimate also the change in the melting point of ice when the pressure is raised by $10\ \mathrm{MPa}$. At 0 °C the latent heat of
  fusion is 333.4 kJ/kg, and the specific volumes of ice and water are 0.001091 m³/kg and 0.001000 m³/kg.
points:
  - each: 2
    of:
      - text: $df = -s\,dT - p\,dv$ gives the Maxwell relation $(\partial s/\partial v)_T = (\partial p/\partial T)_v$.
        terms: [(∂s/∂v)_T = (∂p/∂T)_v | (∂p/∂T)_v = (∂s/∂v)_T | (ds/dv)_T = (dp/dT)_v | (dp/dT)_v = (ds/dv)_T]
      - text: In a change of phase the pressure depends on temperature alone, so $dp/dT = s_{fg}/v_{fg}$.
        terms: [dp/dT, s_fg/v_fg | sfg/vfg | (sg - sf)/(vg - vf) | (s2 - s1)/(v2 - v1) | Δs/Δv]
      - text: $s_{fg} = h_{fg}/T$, so $dp/dT = h_{fg}/(Tv_{fg})$.
        terms:
          - dp/dT
          - h_fg/(Tv_fg) | h_fg/(T v_fg) | hfg/(T vfg) | hfg/(Tvfg) | hfg/(T(vg - vf)) | L/(T(vg - vf))
            | L/(T(v2 - v1)) | L/(TΔv)
      - text: The vapour is taken as ideal and the liquid's volume is neglected.
        terms: [ideal | perfect, RT/p | R T/p | pv = RT]
      - text: Integration gives $\ln(p_2/p_1) = (h_{fg}/R)(1/T_1 - 1/T_2)$.
        terms: [ln(p2/p1) | ln p, h_fg/R | hfg/R | hfg/RT | L/R | L/RT]
      - text: Ice contracts on melting, so the slope is negative.
        terms:
          - contracts on melting | shrinks on melting | contracts when | water is denser | ice is less dense
            | volume decreases
          - negative
  - heading: Application
    each: 3
    of:
      - text: The water boils at 362.9 K, or 89.8 °C.
        terms: [89.8 | 89.77 | 89.7 | 362.9 | 362.8]
      - text: The melting point falls by 0.75 K.
        terms: [0.75 | 0.746 | 0.745 | 0.7455 | 0.7456]
solution: |
  **Maxwell relation.** The Helmholtz function is $f = u - Ts$. With $T\,ds = du + p\,dv$, its differential is
  $df = -s\,dT - p\,dv$. Since $f$ is a property, this is exact and its mixed second derivatives are equal, which
  gives the Maxwell relation $(\partial s/\partial v)_T = (\partial p/\partial T)_v$.

  **Change of phase.** In a saturated mixture the pressure depends on temperature alone, so the right side is the
  slope $dp/dT$ of the saturation curve. At a fixed temperature both $s$ and $v$ grow in proportion to the mass
  evaporated, so the left side is $s_{fg}/v_{fg}$. At constant pressure $T\,ds = dh$, so the latent heat is
  $h_{fg} = Ts_{fg}$, and

  $$\frac{dp}{dT} = \frac{s_{fg}}{v_{fg}} = \frac{h_{fg}}{Tv_{fg}}$$

  **Low pressure.** The vapour is nearly ideal and $v_f$ is negligible beside $v_g$, so $v_{fg} = RT/p$.
  Substituting and separating the variables,

  $$\frac{dp}{p} = \frac{h_{fg}}{R}\,\frac{dT}{T^2}$$

  Over a small range $h_{fg}$ is nearly constant, and integrating gives $\ln(p_2/p_1) = (h_{fg}/R)(1/T_1 - 1/T_2)$.

  **Ice.** The same equation holds for melting, with the latent heat and change of volume of fusion. Ice absorbs
  heat but contracts on melting, so the two have opposite signs. The slope $dp/dT$ is therefore negative, and more
  pressure lowers the melting point.

  **Boiling point.** With $T_1 = 373.15$ K, the integrated equation gives

  $$\frac{1}{T_2} = \frac{1}{T_1} - \frac{R}{h_{fg}}\ln\frac{p_2}{p_1} = \frac{1}{373.15} - \frac{0.4615}{2257}\ln\frac{70}{101.3} = 2.7555 \times 10^{-3}\,\text{K}^{-1}$$

  The water boils at 362.9 K, or 89.8 °C.

  **Melting point.** On melting, the volume changes by $\Delta v = 0.001000 - 0.001091 = -91 \times 10^{-6}$ m³/kg. With the latent
  heat of fusion $L$ and the pressure in kPa,

  $$\Delta T = \frac{T\,\Delta v\,\Delta p}{L} = \frac{273.15 \times (-91 \times 10^{-6}) \times 10000}{333.4} = -0.746\,\text{K}$$

  The melting point falls by 0.75 K.
