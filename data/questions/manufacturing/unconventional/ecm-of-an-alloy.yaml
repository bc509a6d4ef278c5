title: Current for the ECM of an alloy
exams: [gate, ese]
difficulty: medium
level: multi-step
family: ecm
givens:
  nickel: {from: 65, to: 80, step: 5, unit: '%'}
  chromium: {of: [10, 12, 15, 18], unit: '%'}
  iron: {formula: 1 - nickel - chromium, unit: '%'}
  rate: {from: 1, to: 3, step: 0.2, unit: cm^3/min}
  density: {of: [8.2, 8.4], unit: g/cm^3}
require: [iron > 0.04]
let:
  equivalents: nickel * 2 / 58.7 + chromium * 6 / 52 + iron * 2 / 55.85
  mass_rate: {formula: density * rate, unit: g/s}
  current: {formula: mass_rate / (1 g/s) * equivalents * 96500 * 1 A, unit: A}
text: >
  An alloy of density {{ density }} contains {{ nickel }} nickel, {{ chromium }} chromium and {{ iron }} iron by mass. Their atomic weights are 58.7, 52 and
  55.85, and they dissolve with valencies of 2, 6 and 2. It is machined electrochemically at {{ rate }}, with a current efficiency of 100%. Faraday's constant
  is 96 500 C/mol.
ask:
  current:
    prompt: The current needed
    unit: A
    decimals: 0
    slips:
      - {value: current / equivalents * 2 / 58.7, why: That treats the alloy as pure nickel.}
      - {value: current / equivalents / (nickel * 58.7 / 2 + chromium * 52 / 6 + iron * 55.85 / 2), why: 'This averages the equivalent weights $A_i/z_i$; it is the charges, proportional to $z_i/A_i$, that add.'}
      - {value: current / equivalents * (2 / 58.7 + 6 / 52 + 2 / 55.85) / 3, why: Each element must be weighted by its mass fraction.}
      - {value: current / equivalents * (nickel / 58.7 + chromium / 52 + iron / 55.85), why: The valencies have been left out.}
      - {value: current / equivalents * (2 / 58.7 + 6 / 52 + 2 / 55.85), why: The mass fractions have been left out.}
      - {value: current / equivalents * 6 * (nickel / 58.7 + chromium / 52 + iron / 55.85), why: 'Each element dissolves with its own valency, not with the highest.'}
solution: |
  By Faraday's laws, an element of atomic weight $A_i$ and valency $z_i$ needs $z_i/A_i$ moles of electrons per gram. With the mass fractions $x_i$, one gram of alloy needs $\sum x_iz_i/A_i$ moles of electrons:

  $$\frac{1}{100}\left(\frac{ {{ nickel|num }} \times 2}{58.7} + \frac{ {{ chromium|num }} \times 6}{52} + \frac{ {{ iron|num }} \times 2}{55.85}\right) = {{ equivalents }}$$
  ---
  The mass removal rate is the density times the volume removed per second: $\dot m = {{ density|num }} \times {{ rate|num }}/60 = {{ mass_rate }}$.
  ---
  A mole of electrons carries $F = 96\,500$ C, so $I = \dot m\left(\sum x_iz_i/A_i\right)F = {{ mass_rate|num }} \times {{ equivalents }} \times 96\,500 = {{ current }}$.
examples:
  - source: The atoms of each element dissolved in a minute were counted, with the charge of the electron.
    givens: {nickel: 75 %, chromium: 15 %, iron: 10 %, rate: 2 cm^3/min, density: 8.4 g/cm^3}
    answers: {current: 1254.682 A}
