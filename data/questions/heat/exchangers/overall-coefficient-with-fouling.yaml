title: Overall coefficient of a fouled tube
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  tube:
    rows:
      - {inner: 15 mm, outer: 19 mm}
      - {inner: 20 mm, outer: 25 mm}
      - {inner: 25 mm, outer: 32 mm}
  conductivity: {of: [15, 16, 45], unit: W/(m·K)}
  inside: {from: 800, to: 2000, step: 200, unit: W/(m^2·K)}
  outside: {from: 1500, to: 3000, step: 500, unit: W/(m^2·K)}
  inner_scale: {of: [0.0002, 0.0004], unit: m^2·K/W}
  outer_scale: {of: [0.0001, 0.0002], unit: m^2·K/W}
let:
  within_tube: {formula: outer / inner * (1 / inside + inner_scale), unit: m^2·K/W}
  wall: {formula: outer * ln(outer / inner) / (2 * conductivity), unit: m^2·K/W}
  overall: {formula: 1 / (within_tube + wall + outer_scale + 1 / outside), unit: W/(m^2·K)}
text: |
  An exchanger tube ($k = {{ conductivity }}$) has inner and outer diameters of {{ inner }} and {{ outer }}. The film coefficients are
  {{ inside }} inside and {{ outside }} outside. The fouling resistances are {{ inner_scale }} inside and
  {{ outer_scale }} outside.
ask:
  overall:
    prompt: The overall coefficient, based on the outer area,
    unit: W/(m^2·K)
    decimals: 0
    slips:
      - with: {inner_scale: 0 * inner_scale, outer_scale: 0 * outer_scale}
        why: 'This leaves out both fouling resistances, and so is the coefficient of the clean tube.'
      - value: overall * outer / inner
        why: 'This is the coefficient based on the inner area, $U_i = U_od_o/d_i$.'
      - value: 1 / (1 / overall + wall)
        why: The wall's resistance is $r_o\ln(r_o/r_i)/k$, with the radius, not the diameter.
      - value: overall * inner / outer
        why: The resistances are already referred to the outer area; the ratio is not applied twice.
solution: |
  The two films, the two deposits and the wall are in series. Referred to the outer area, the inner resistances are
  multiplied by $d_o/d_i$:

  $$R_i = \frac{d_o}{d_i}\left(\frac{1}{h_i} + R_{fi}\right) = \frac{ {{ outer|num }} }{ {{ inner|num }} }\left(\frac{1}{ {{ inside|si }} } + {{ inner_scale|si }}\right) = {{ within_tube }}$$
  ---
  The wall is a hollow cylinder, so per unit outer area

  $$R_w = \frac{d_o\ln(d_o/d_i)}{2k} = \frac{ {{ outer|si }}\ln({{ outer|num }}/{{ inner|num }})}{2 \times {{ conductivity|si }} } = {{ wall }}$$
  ---
  $$U_o = \frac{1}{R_i + R_w + R_{fo} + 1/h_o} = \frac{1}{ {{ within_tube|si }} + {{ wall|si }} + {{ outer_scale|si }} + 1/{{ outside|si }} } = {{ overall }}$$
examples:
  - source: The resistances of one metre of tube, with the wall's from the ht library.
    givens: {inner: 25 mm, outer: 32 mm, conductivity: 15 W/(m·K), inside: 1600 W/(m^2·K), outside: 1500 W/(m^2·K), inner_scale: 0.0002
        m^2·K/W, outer_scale: 0.0002 m^2·K/W}
    answers: {overall: 457.46 W/(m^2·K)}
