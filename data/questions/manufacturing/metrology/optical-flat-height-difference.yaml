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
      - {value: 2 * difference, why: One fringe marks half a wavelength of gap.}
      - {value: rise, why: That is the change in the gap across one gauge only.}
      - {value: rise * (spacing + width) / width, why: The flat is supported at two edges a distance $L$ apart.}
      - {value: rise * (spacing - width) / width, why: 'The slope acts over all of $L$, not just the space between the gauges.'}
      - {value: difference / 2, why: 'One fringe marks half a wavelength, not a quarter.'}
      - {value: difference * width / 1 mm, why: 'The fringes are counted over the whole width, not over one millimetre.'}
solution: |
  Each fringe marks half a wavelength, so across one gauge the gap changes by ${{ fringes }} \times {{ wavelength|num('µm') }}/2 = {{ rise }}$.
  ---
  The flat keeps this slope between its supports: $h = {{ rise|num }} \times {{ spacing|num }}/{{ width|num }} = {{ difference }}$.
examples:
  - source: Root search for the wedge whose path difference changes by six wavelengths across a gauge.
    givens: {fringes: 6, width: 9 mm, spacing: 30 mm, wavelength: 589 nm}
    answers: {difference: 5.89 µm}
