title: Insulation for a safe surface temperature
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: furnace-wall
givens:
  hot: {from: 500, to: 900, step: 50, unit: °C}
  surface: {of: [50, 55, 60], unit: °C}
  air: {of: [25, 30], unit: °C}
  film: {of: [10, 12, 15], unit: W/(m^2·K)}
  brick: {of: [200, 230, 250], unit: mm}
  k_brick: {of: [0.8, 1, 1.2], unit: W/(m·K)}
  k_wool: {of: [0.08, 0.1, 0.12], unit: W/(m·K)}
let:
  flux: {formula: film * (surface - air), unit: W/m^2}
  thickness: {formula: k_wool * ((hot - surface) / flux - brick / k_brick), unit: mm}
text: |
  A furnace wall has {{ brick }} of brick ($k = {{ k_brick }}$), whose inner face is at {{ hot }}. It is to be covered
  with insulation ($k = {{ k_wool }}$) so that the outer surface is at {{ surface }}. The room is at {{ air }}, and the
  outside coefficient is {{ film }}.
ask:
  thickness:
    prompt: The thickness of insulation needed
    unit: mm
    decimals: 0
    slips:
      - value: k_wool * ((hot - surface - 273.15 K) / flux - brick / k_brick)
        why: In $T_i - T_s$, only $T_s$ was converted to kelvins; both temperatures must be on the same scale.
      - value: k_wool * ((hot - surface + 273.15 K) / flux - brick / k_brick)
        why: 'This adds 273 to the temperature difference, which is the same in kelvins and in degrees Celsius.'
      - with: {brick: 0 mm}
        why: 'This neglects the brick, which provides part of the required resistance.'
      - with: {brick: -brick}
        why: This adds the resistance of the brick to the required total; it must be subtracted.
      - value: k_wool * ((hot - surface) / flux - brick / k_brick - 1 / film)
        why: The outside film lies beyond the outer surface, so it is not subtracted.
      - value: k_wool * ((hot - surface) / (film * (surface - 0 °C)) - brick / k_brick)
        why: This takes the flux as $hT_s$; it is $h(T_s - T_\infty)$.
solution: |
  All the heat leaves the outer surface by convection, which fixes the flux:

  $$q = h(T_s - T_\infty) = {{ film|si }}\,({{ surface|num }} - {{ air|num }}) = {{ flux }}$$
  ---
  The same flux crosses the brick (1) and the insulation (2) in series, so $T_i - T_s = q\,(L_1/k_1 + L_2/k_2)$. Hence

  $$L_2 = k_2\left(\frac{T_i - T_s}{q} - \frac{L_1}{k_1}\right) = {{ k_wool|si }}\left(\frac{ {{ hot|num }} - {{ surface|num }} }{ {{ flux|si }} } - \frac{ {{ brick|si }} }{ {{ k_brick|si }} }\right)\mathrm{m} = {{ thickness }}$$
examples:
  - source: The surface temperature of a trial wall matched by brentq.
    givens: {hot: 550 °C, surface: 50 °C, air: 25 °C, film: 15 W/(m^2·K), brick: 230 mm, k_brick: 0.8 W/(m·K), k_wool: 0.12 W/(m·K)}
    answers: {thickness: 125.5 mm}
