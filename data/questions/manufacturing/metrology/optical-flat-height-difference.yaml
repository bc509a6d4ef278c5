title: Difference of two slip gauges under an optical flat
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  fringes: {from: 3, to: 12, step: 1, exact: true}
  width: {of: [9, 10], unit: mm}
  spacing: {from: 20, to: 50, step: 5, unit: mm}
  wavelength: {of: [509, 546, 589, 644], unit: nm}
let:
  rise: {formula: fringes * wavelength / 2, unit: µm}
  difference: {formula: rise * spacing / width, unit: µm}
text: >
  Two slip gauges with flat, parallel faces are wrung to a platen. An optical flat rests on one edge of each, as shown, with $L = {{ spacing }}$. In light
  of wavelength {{ wavelength }}, {{ fringes }} fringe spacings are counted across the width $w = {{ width }}$ of each gauge.
figure: manufacturing.gauging.flat_on_gauges
ask:
  difference:
    prompt: The difference in their heights
    unit: µm
    decimals: 2
    slips:
      - {value: 2 * difference, why: This takes one fringe as a whole wavelength; it corresponds to half a wavelength of gap.}
      - {value: rise, why: That is the change in the gap across one gauge only.}
      - {value: rise * (spacing + width) / width, why: 'This applies the slope over $L + w$; the flat is supported at two edges only $L$ apart.'}
      - {value: rise * (spacing - width) / width, why: 'The slope acts over all of $L$, not just the space between the gauges.'}
      - {value: difference / 2, why: 'One fringe marks half a wavelength, not a quarter.'}
solution: |
  From one fringe to the next, the air gap changes by half a wavelength. So across one gauge, with $\lambda$ in µm, it changes by $\delta = n\lambda/2 = {{ fringes }} \times {{ wavelength|num('µm') }}/2 = {{ rise }}$.
  ---
  The flat has the same slope $\delta/w$ over the distance $L$ between its supports, so $h = \delta L/w = {{ rise|num }} \times {{ spacing|num }}/{{ width|num }} = {{ difference }}$.
examples:
  - source: Root search for the wedge whose path difference changes by six wavelengths across a gauge.
    givens: {fringes: 6, width: 9 mm, spacing: 30 mm, wavelength: 589 nm}
    answers: {difference: 5.89 µm}
