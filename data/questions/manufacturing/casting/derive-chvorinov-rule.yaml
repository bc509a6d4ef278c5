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
    marks: 3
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
          - {text: The temperature in the sand follows the error-function solution., terms: [erf | error function]}
          - {text: 'The flux into the sand is $k\,\Delta T/\sqrt{\pi\alpha t}$.', terms: [flux | gradient]}
          - {text: 'The heat absorbed by the time $t$ is $2A\,\Delta T\sqrt{k\rho ct/\pi}$.', terms: [integrate | integrating | integration]}
          - {text: Equating this to the latent heat $\rho_mVL$ gives $t = B(V/A)^2$., terms: [latent, V/A | modulus]}
    answer: |
      Let the mould, initially at $T_0$, have its face ($x = 0$) held at the freezing point $T_m$ from $t = 0$, and write $\Delta T = T_m - T_0$. One-dimensional conduction in a semi-infinite solid of diffusivity $\alpha = k/(\rho c)$ gives

      $$T = T_m - \Delta T\,\mathrm{erf}\left(\frac{x}{2\sqrt{\alpha t} }\right)$$

      The slope of $\mathrm{erf}\,z$ at $z = 0$ is $2/\sqrt{\pi}$, so by Fourier's law the heat flux into the sand is

      $$q = -k\left.\frac{\partial T}{\partial x}\right|_{x = 0} = \frac{k\,\Delta T}{\sqrt{\pi\alpha t} } = \Delta T\sqrt{\frac{k\rho c}{\pi t} }$$

      Integrating over time, the heat absorbed through the area $A$ is

      $$Q = A\int_0^t q\,dt = 2A\,\Delta T\sqrt{\frac{k\rho ct}{\pi} }$$

      With no superheat, a casting of volume $V$ and density $\rho_m$ is solid when $Q$ equals its latent heat $\rho_mVL$. Equating the two and squaring,

      $$t = B\left(\frac{V}{A}\right)^2, \qquad B = \frac{\pi}{4k\rho c}\left(\frac{\rho_mL}{\Delta T}\right)^2$$

      This is Chvorinov's rule, and $B$ is the mould constant.
  - prompt: Calculate the mould constant and the freezing time of the plate, neglecting its edges.
    asks: [constant, time]
  - prompt: Design a cylindrical riser, with height equal to diameter and cooled on all faces, that takes {{ margin }} longer to freeze.
    asks: [riser]
  - prompt: Explain how chills and insulating sleeves help a riser to feed a casting.
    points:
      - each: 1.5
        of:
          - {text: A chill speeds local freezing and gives directional solidification., terms: [directional | towards the riser]}
          - {text: A sleeve delays the freezing of the riser so that a smaller one suffices., terms: [smaller | yield]}
    answer: |
      A **chill** is a metal insert with a much higher $k\rho c$ than sand, so it lowers the mould constant locally. Placed far from the riser, it makes that region freeze first. Solidification is then directional, towards the riser, and the feeding path stays open.

      An **insulating sleeve** has a low $k\rho c$, so it raises the mould constant of the riser. The riser stays liquid for longer, so a smaller one suffices and the casting yield improves.
solution: |
  Substituting in SI units, with $1\ \text{s/mm}^2 = 10^6\ \text{s/m}^2$,

  $$B = \frac{\pi(\rho_mL/\Delta T)^2}{4k\rho c} = \frac{\pi[{{ density|num }} \times {{ latent|num('J/kg') }}/({{ melting|num }} - {{ room|num }})]^2}{4 \times {{ conductivity|num }} \times {{ sand_density|num }} \times {{ specific_heat|num }} }\text{ s/m}^2 = {{ constant }}$$
  ---
  A plate of thickness $s$ cools through both faces, so $V/A = s/2$ and $t = B(s/2)^2 = {{ constant|num }}({{ thickness|num }}/2)^2 = {{ time }}$.
  ---
  With $H = D$, the riser has $V = \pi D^3/4$ and $A = \pi D^2 + 2(\pi D^2/4)$, so $V/A = D/6$. The mould constant is the same for both, so the ratio of the freezing times is

  $$\left(\frac{D/6}{s/2}\right)^2 = 1 + \frac{ {{ margin|num }} }{100}$$

  $$D = H = 6({{ thickness|num }}/2)\sqrt{1 + {{ margin|num }}/100} = {{ riser }}$$
examples:
  - source: The heat stored in the error-function profile of the sand, with root searches for the time and the riser.
    givens: {thickness: 40 mm, room: 25 °C, latent: 270 kJ/kg, conductivity: 0.7 W/(m·K), sand_density: 1600 kg/m^3, specific_heat: 1100 J/(kg·K), margin: 25
        %}
    answers: {constant: 1.90356 s/mm^2, time: 761.4241 s, riser: 134.1641 mm}
