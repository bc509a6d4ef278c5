title: Boil-off from an insulated spherical tank
exams: [gate, ese, rpsc]
difficulty: easy
level: multi-step
givens:
  diameter: {from: 0.5, to: 1.2, step: 0.1, unit: m}
  thickness: {from: 100, to: 200, step: 25, unit: mm}
  conductivity: {of: [0.02, 0.025, 0.03, 0.04], unit: W/(m·K)}
  film: {of: [5, 8, 10], unit: W/(m^2·K)}
  air: {from: 295, to: 305, step: 5, unit: K}
  cold: 77 K
  latent: 199 kJ/kg
let:
  inner: {formula: diameter / 2, unit: m}
  outer: {formula: inner + thickness, unit: m}
  shell: {formula: thickness / (4 * pi * conductivity * inner * outer), unit: K/W}
  outside: {formula: 1 / (film * 4 * pi * outer^2), unit: K/W}
  rate: {formula: (air - cold) / (shell + outside) / latent, unit: kg/h}
text: |
  A thin spherical tank of diameter {{ diameter }} holds liquid nitrogen at {{ cold }} (latent heat {{ latent }}). It is
  covered with {{ thickness }} of insulation ($k = {{ conductivity }}$) and stands in air at {{ air }}, with a surface
  coefficient of {{ film }}.
ask:
  rate:
    prompt: The rate at which nitrogen boils off
    unit: kg/h
    decimals: 2
    slips:
      - value: rate / 4
        why: The areas were taken as $\pi r^2$; the surface of a sphere is $4\pi r^2$.
      - with: {thickness: thickness / 2}
        why: The thickness was added to the diameter only once; it adds in full to the radius.
      - value: (air - cold) / (shell * outer / inner + outside) / latent
        why: That treats the shell as a plane wall of the inner area.
      - value: (air - cold) / (shell * inner / outer + outside) / latent
        why: That treats the shell as a plane wall of the outer area.
      - with: {diameter: 2 * diameter}
        why: This takes the diameter of the tank as its radius $r_1$.
      - value: (air - cold) / (2 * shell + outside) / latent
        why: A sphere's resistance has the factor $4\pi$; $2\pi$ belongs to a cylinder.
solution: |
  The insulation and the outside film are in series. The radii are $r_1 = {{ inner }}$ and $r_2 = {{ outer }}$, so

  $$R_1 = \frac{r_2 - r_1}{4\pi kr_1r_2} = \frac{ {{ thickness|si }} }{4\pi \times {{ conductivity|si }} \times {{ inner|si }} \times {{ outer|si }} } = {{ shell }}$$

  $$R_2 = \frac{1}{4\pi r_2^2h} = \frac{1}{ {{ film|si }} \times 4\pi \times {{ outer|si }}^2} = {{ outside }}$$
  ---
  The heat that leaks in evaporates the liquid:

  $$\dot m = \frac{T_\infty - T_1}{(R_1 + R_2)\,h_{fg} } = \frac{ {{ air|si }} - {{ cold|si }} }{({{ shell|si }} + {{ outside|si }}) \times {{ latent|si }} }\ \mathrm{kg/s} = {{ rate }}$$
examples:
  - source: Thin shells summed by quad; nitrogen's latent heat agrees with CoolProp.
    givens: {diameter: 0.8 m, thickness: 100 mm, conductivity: 0.02 W/(m·K), film: 10 W/(m^2·K), air: 305 K}
    answers: {rate: 2.04061 kg/h}
