title: Radiation shield between parallel plates
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
family: radiation-shield
# Not linked: there is no room for options between the shield's temperature and the hot plate's.
forms: [mcq, nat, long]
givens:
  hot: {from: 700, to: 1100, step: 50, unit: K}
  cold: {from: 300, to: 500, step: 50, unit: K}
  hot_emissivity: {of: [0.7, 0.8, 0.9]}
  cold_emissivity: {of: [0.4, 0.5, 0.6]}
  shield_emissivity: {of: [0.05, 0.08, 0.1, 0.15, 0.2]}
solver: heat.radiation.shielded_plates
figure: heat.radiation.shielded_plates
text: >
  Two large parallel plates face each other across a vacuum. One is held at {{ hot }} and has an
  emissivity of {{ hot_emissivity }}; the other is held at {{ cold }} and has an emissivity of
  {{ cold_emissivity }}. A thin shield, of emissivity {{ shield_emissivity }} on both sides, is placed
  between them. All surfaces are opaque, diffuse and grey, and
  $\sigma = 5.67 \times 10^{-8}\ \mathrm{W/(m^2 \cdot K^4)}$.
ask:
  bare_flux:
    prompt: The net heat flux between the plates without the shield
    unit: kW/m^2
    decimals: 2
    marks: 4
  shielded_flux:
    prompt: The steady net heat flux between the plates with the shield in place
    unit: W/m^2
    decimals: 0
    marks: 4
    slips:
      - value: shielded_flux / 2
        why: 'This halves the flux again for the shield, which the two gap resistances already allow for.'
      - value: black_flux / hot_resistance
        why: This counts only the gap between the hot plate and the shield; the second gap is in series with it.
      - value: bare_flux / 2
        why: One shield halves the flux only when it has the same emissivity as both plates.
      - value: black_flux / (bare_resistance + 1 / shield_emissivity - 1)
        why: The shield has two faces, and adds $2/\varepsilon_s - 1$ to the resistance, not $1/\varepsilon_s - 1$.
      - value: black_flux / (hot_resistance + cold_resistance + 2)
        why: The resistance of each gap is $1/\varepsilon_a + 1/\varepsilon_b - 1$; the $-1$ was dropped from both.
      - value: shielded_flux * (hot - cold)^4 / (hot^4 - cold^4)
        why: The exchange varies as $T_1^4 - T_2^4$, not as $(T_1 - T_2)^4$.
  shield_temperature:
    prompt: The steady temperature of the shield
    unit: K
    decimals: 0
    tolerance: 0.5 %
    marks: 4
    follows: (hot^4 - shielded_flux * (1 / hot_emissivity + 1 / shield_emissivity - 1) / (5.67e-8 W / (1 m^2) / (1 K)^4))^0.25
parts:
  - prompt: Calculate the net heat flux between the plates, first without the shield and then with it.
    asks: [bare_flux, shielded_flux]
  - prompt: Determine the steady temperature of the shield.
    asks: [shield_temperature]
  - prompt: Explain why a shield is given a polished surface, and whether its position in the gap matters.
    points:
      - each: 1
        of:
          - {text: 'A low emissivity gives each face a large surface resistance.', terms: [low | small, resistance]}
          - {text: 'The position does not matter, since the view factors stay equal to 1.', terms: [view factor | view factors | shape factor]}
    answer: >
      A polished face has a low emissivity, and so a large surface resistance $(1 - \varepsilon)/\varepsilon$, which is
      in series with the others. The position does not matter: between large parallel surfaces the view factor is 1 at
      any spacing.
solution: |
  Black plates would exchange

  $$\sigma(T_1^4 - T_2^4) = 5.67 \times 10^{-8} \times ({{ hot|si }}^4 - {{ cold|si }}^4) = {{ black_flux }}$$

  A gap between grey surfaces $a$ and $b$ divides this by its resistance, $R = 1/\varepsilon_a + 1/\varepsilon_b - 1$.
  ---
  Without the shield there is one gap:

  $$q''_0 = \frac{ {{ black_flux|si }} }{1/{{ hot_emissivity }} + 1/{{ cold_emissivity }} - 1} = {{ bare_flux|to('W/m^2') }} = {{ bare_flux }}$$
  ---
  The shield makes two gaps in series:

  $$R_1 = \frac{1}{ {{ hot_emissivity }} } + \frac{1}{ {{ shield_emissivity }} } - 1 = {{ hot_resistance }}, \qquad R_2 = \frac{1}{ {{ shield_emissivity }} } + \frac{1}{ {{ cold_emissivity }} } - 1 = {{ cold_resistance }}$$

  $$q'' = \frac{\sigma(T_1^4 - T_2^4)}{R_1 + R_2} = \frac{ {{ black_flux|si }} }{ {{ hot_resistance }} + {{ cold_resistance }} } = {{ shielded_flux }}$$
  ---
  The same flux crosses the first gap, so $\sigma(T_1^4 - T_s^4) = q''R_1$:

  $$T_s = \left({{ hot|si }}^4 - \frac{ {{ shielded_flux|si }} \times {{ hot_resistance }} }{5.67 \times 10^{-8} }\right)^{1/4} = {{ shield_temperature }}$$
examples:
  - source: The radiosity equations of the surfaces, solved together with scipy.
    givens: {hot: 800 K, cold: 400 K, hot_emissivity: 0.8, cold_emissivity: 0.6, shield_emissivity: 0.1}
    answers: {bare_flux: 11.360 kW/m^2, shielded_flux: 1040.9 W/m^2, shield_temperature: 685.97 K}
