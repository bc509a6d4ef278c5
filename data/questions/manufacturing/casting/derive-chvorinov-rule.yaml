title: Chvorinov's rule from conduction into the sand
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: chvorinov
givens:
  thickness: {from: 30, to: 60, step: 5, unit: mm}
  melting: 1150 °C
  room: {of: [25, 30], unit: °C}
  density: 7200 kg/m^3
  latent: {of: [250, 270], unit: kJ/kg}
  conductivity: {of: [0.6, 0.7, 0.8], unit: W/(m·K)}
  sand_density: {of: [1500, 1600], unit: kg/m^3}
  specific_heat: {of: [1100, 1150], unit: J/(kg·K)}
  margin: {of: [25, 30, 40], unit: '%'}
let:
  constant: {formula: pi / 4 * (density * latent / (melting - room))^2 / (conductivity * sand_density * specific_heat), unit: s/mm^2}
  time: {formula: constant * (thickness / 2)^2, unit: s}
  riser: {formula: 6 * thickness / 2 * sqrt(1 + margin), unit: mm}
forms: [long]
text: >
  A large iron plate {{ thickness }} thick is poured at its freezing point, {{ melting }}, into a thick sand mould at {{ room }}. The iron has a density
  of {{ density }} and a latent heat of {{ latent }}. For the sand, $k = {{ conductivity }}$, $\rho = {{ sand_density }}$ and $c = {{ specific_heat }}$.
ask:
  constant:
    prompt: The mould constant
    unit: s/mm^2
    decimals: 3
    marks: 3
  time:
    prompt: The freezing time
    unit: s
    decimals: 0
    follows: constant * (thickness / 2)^2
    slips:
      - {value: 4 * time, why: The plate cools from both faces.}
      - {value: 4 * time / pi, why: The factor $\pi/4$ has been dropped.}
      - {value: time / 4, why: The thickness has been halved twice.}
  riser:
    prompt: The diameter of the riser
    unit: mm
    decimals: 0
    marks: 3
parts:
  - prompt: Treating the mould as a semi-infinite solid that offers all the thermal resistance, derive Chvorinov's rule.
    points:
      - each: 2
        of:
          - {text: 'The flux into the sand is $k\,\Delta T/\sqrt{\pi\alpha t}$.', terms: [flux | gradient]}
          - {text: 'The heat absorbed by the time $t$ is $2A\,\Delta T\sqrt{k\rho ct/\pi}$.', terms: [integrate | integrating | integration]}
          - {text: Equating this to the latent heat $\rho_mVL$ gives $t = B(V/A)^2$., terms: [latent, V/A | modulus]}
    answer: >
      The mould face stays at the freezing point, so the flux into the sand is $k\,\Delta T/\sqrt{\pi\alpha t}$. Integrating, the heat absorbed is $2A\,\Delta
      T\sqrt{k\rho ct/\pi}$. Equating it to the latent heat $\rho_mVL$ gives $t = B(V/A)^2$, where $B = \pi(\rho_mL/\Delta T)^2/(4k\rho c)$.
  - prompt: Calculate the mould constant and the freezing time of the plate, neglecting its edges.
    asks: [constant, time]
  - prompt: Design a cylindrical riser, as high as it is wide and cooled on all faces, that takes {{ margin }} longer to freeze.
    asks: [riser]
solution: |
  The mould constant is

  $$B = \frac{\pi[{{ density|num }} \times {{ latent|num('J/kg') }}/({{ melting|num }} - {{ room|num }})]^2}{4 \times {{ conductivity|num }} \times {{ sand_density|num }} \times {{ specific_heat|num }} }\text{ s/m}^2 = {{ constant }}$$
  ---
  For a plate, $V/A$ is half the thickness, so $t = {{ constant|num }}({{ thickness|num }}/2)^2 = {{ time }}$.
  ---
  The riser has $V/A = D/6$, so $D = 6({{ thickness|num }}/2)\sqrt{1 + {{ margin|num }}/100} = {{ riser }}$.
examples:
  - source: The heat stored in the error-function profile of the sand, with root searches for the time and the riser.
    givens: {thickness: 40 mm, room: 25 °C, latent: 270 kJ/kg, conductivity: 0.7 W/(m·K), sand_density: 1600 kg/m^3, specific_heat: 1100 J/(kg·K), margin: 25
        %}
    answers: {constant: 1.90356 s/mm^2, time: 761.4241 s, riser: 134.1641 mm}
