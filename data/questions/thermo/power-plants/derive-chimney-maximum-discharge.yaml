title: Gas temperature for a chimney's maximum discharge
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: chimney-draught
text: A chimney of height $H$ carries flue gas at $T_g$ in air at $T_a$, and each kilogram of fuel burns with $m$ kilograms
  of air. Derive the draught as a column of hot gas. Hence find the $T_g$ that gives the maximum discharge and the draught
  at that condition, and explain why there is a maximum.
points:
  - each: 2
    of:
      - text: The densities are in the ratio $\rho_a/\rho_g = mT_g/[(m + 1)T_a]$.
        terms: [density | ρ | rho, m/(m + 1) | (m + 1)/m | mTg/(m + 1)]
      - text: The pressure difference is $gH(\rho_a - \rho_g)$, so $H_g = H(\rho_a/\rho_g - 1)$.
        terms:
          - gH(ρ_a - ρ_g) | gH(ρ_a − ρ_g) | gH(ρa - ρg) | g H(rho_a - rho_g) | gH(rho_a - rho_g) | (ρa - ρg)gH
            | (rho_a - rho_g) g H | 353 H/Ta
      - text: The velocity is $\sqrt{2gH_g}$, and the discharge is $\rho_gA$ times it.
        terms: [2gH_g | 2 g Hg | 2gH1 | 2 g H1]
      - text: The derivative vanishes at $T_g = 2T_a(m + 1)/m$.
        terms: [2T_a(m + 1)/m | 2Ta(m + 1)/m | 2 Ta(m + 1)/m | 2(m + 1)/m | 2(m + 1)Ta/m]
      - text: The column of hot gas then equals the chimney's height.
        terms:
          - H_g equals H | Hg equals H | Hg = H | H1 = H | equals the height | equal to the height
            | equals the chimney | equal to the chimney
      - text: Hotter gas moves faster but is less dense.
        terms:
          - faster | velocity rises | velocity increases
          - lighter | thinner | less dense | density falls | density decreases
solution: |
  **Densities.** Each kilogram of fuel burns with $m$ kg of air and gives $m + 1$ kg of gas. The gas has nearly the
  volume that its air would have at $T_g$, and at constant pressure volume is proportional to absolute temperature.
  Hence

  $$\rho_g = \rho_a\,\frac{m + 1}{m}\,\frac{T_a}{T_g}$$

  so the densities are in the ratio $\rho_a/\rho_g = kT_g$, with $k = m/[(m + 1)T_a]$.

  **Draught.** The pressures inside and outside are equal at the top. Below it stand a column of cold air and a
  lighter one of hot gas, so the pressure difference at the base is $gH(\rho_a - \rho_g)$. Dividing by $\rho_g g$
  expresses it as a column of hot gas: $H_g = H(kT_g - 1)$.

  **Discharge.** Without friction the velocity is $\sqrt{2gH_g}$, and the discharge is $\rho_gA\sqrt{2gH_g}$. Since
  $\rho_g$ varies as $1/T_g$, the discharge is proportional to $\sqrt{kT_g - 1}/T_g$. It is a maximum when its
  square is a maximum, so differentiate the square:

  $$\frac{d}{dT_g}\left(\frac{k}{T_g} - \frac{1}{T_g^2}\right) = -\frac{k}{T_g^2} + \frac{2}{T_g^3}$$

  The derivative is zero when $kT_g = 2$, that is $T_g = 2T_a(m + 1)/m$. Then $H_g$ equals $H$, the height of the
  chimney itself.

  **Why there is a maximum.** Hotter gas rises faster but is less dense, and beyond this temperature the loss of
  density prevails.
