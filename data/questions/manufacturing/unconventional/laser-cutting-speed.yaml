title: Maximum speed of laser cutting
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  power: {from: 1, to: 3, step: 0.5, unit: kW}
  absorbed: {from: 30, to: 45, step: 5, unit: '%'}
  kerf: {of: [0.25, 0.3, 0.4], unit: mm}
  thickness: {from: 2, to: 5, step: 1, unit: mm}
  density: 7800 kg/m^3
  specific_heat: {of: [600, 650], unit: J/(kg·K)}
  rise: 1500 K
  latent: 270 kJ/kg
let:
  energy: {formula: density * (specific_heat * rise + latent), unit: J/mm^3}
  speed: {formula: absorbed * power / (energy * kerf * thickness), unit: mm/s}
text: >
  A {{ power }} laser cuts a kerf {{ kerf }} wide through steel {{ thickness }} thick, and an inert gas blows out the melt. The steel absorbs {{ absorbed
  }} of the beam. Its density is {{ density }}, its mean specific heat {{ specific_heat }} and its latent heat of fusion {{ latent }}. It melts {{ rise
  }} above room temperature. Neglect conduction.
ask:
  speed:
    prompt: The maximum cutting speed
    unit: mm/s
    decimals: 1
    slips:
      - {value: speed / absorbed, why: This uses the full power of the beam; only the absorbed part heats the steel.}
      - {with: {latent: 0 J/kg}, why: The latent heat has been left out.}
      - {value: speed * (1 - absorbed) / absorbed, why: That uses the reflected power.}
      - {value: speed / 2, why: This doubles the width of the cut; the given width is already that of the whole kerf.}
      - {value: speed * absorbed, why: The absorptivity has been applied twice.}
      - {value: speed * kerf / thickness, why: 'The section removed is kerf times thickness, not thickness squared.'}
solution: |
  Heating and melting unit volume takes $u = \rho(c\,\Delta T + L) = {{ density|num }}({{ specific_heat|num }} \times {{ rise|num }} + {{ latent|num('J/kg') }})\text{ J/m}^3 = {{ energy }}$.
  ---
  At the speed $v$, a kerf of width $w$ in a plate of thickness $t$ removes the volume $wtv$ per second. The absorbed power $\eta P$ must melt it, so

  $$v = \frac{\eta P}{uwt} = \frac{({{ absorbed|num }}/100) \times {{ power|num('W') }} }{ {{ energy|num }} \times {{ kerf|num }} \times {{ thickness|num }} } = {{ speed }}$$
examples:
  - source: The time for the absorbed power to melt the mass of one metre of kerf.
    givens: {power: 2 kW, absorbed: 40 %, kerf: 0.3 mm, thickness: 3 mm, specific_heat: 600 J/(kg·K)}
    answers: {speed: 97.40181 mm/s}
