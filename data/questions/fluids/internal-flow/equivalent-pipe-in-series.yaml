title: Equivalent of three pipes in series
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  first: {from: 300, to: 900, step: 100, unit: m}
  second: {from: 300, to: 700, step: 100, unit: m}
  third: {from: 200, to: 500, step: 100, unit: m}
  wide: {of: [400, 450, 500], unit: mm}
  middle: {of: [300, 350], unit: mm}
  narrow: {of: [150, 200], unit: mm}
let:
  total: {formula: first + second + third, unit: m}
  sum_of: {formula: first / wide^5 + second / middle^5 + third / narrow^5, unit: 1/m^4}
  diameter: {formula: (total / sum_of)^0.2, unit: mm}
text: |
  Three pipes in series have lengths of {{ first }}, {{ second }} and {{ third }}, and diameters of {{ wide }},
  {{ middle }} and {{ narrow }} respectively. They are to be replaced by one pipe of the same total length and friction
  factor. Neglect minor losses.
ask:
  diameter:
    prompt: The diameter that gives the same discharge for the same head
    unit: mm
    decimals: 0
    options_between: [0.99 * narrow, wide]
    slips:
      - value: (first * wide + second * middle + third * narrow) / total
        why: This is the length-weighted mean of the diameters, but the loss varies as $1/D^5$.
      - value: (total / (first / wide^2 + second / middle^2 + third / narrow^2))^0.5
        why: At one discharge the loss varies as $1/D^5$, not $1/D^2$.
      - value: ((first * wide^5 + second * middle^5 + third * narrow^5) / total)^0.2
        why: This averages $D^5$; the loss varies as $1/D^5$, so it is $L/D^5$ that must be added.
      - value: (third / sum_of)^0.2
        why: The new pipe has the total length, not that of the last pipe.
      - value: (total / 3 / sum_of)^0.2
        why: The new pipe has the total length, not the mean length.
      - value: narrow
        why: The narrowest pipe causes most of the loss, but it does not run the whole length.
      - value: (total / (4 * sum_of))^0.2
        why: This uses $4f$ for the three pipes but $f$ for the new one; the same factor applies to all and cancels.
solution: |
  Pipes in series carry the same discharge, and their losses add. By the Darcy–Weisbach equation each loss is $8fLQ^2/(\pi^2gD^5)$,
  so for the same loss $L/D^5 = \sum L_i/D_i^5$. The total length is $L = {{ total }}$, and in metres

  $$\frac{L}{D^5} = \frac{ {{ first|si }} }{ {{ wide|si }}^5} + \frac{ {{ second|si }} }{ {{ middle|si }}^5} + \frac{ {{ third|si }} }{ {{ narrow|si }}^5} = {{ sum_of|si }}$$

  $$D = \left(\frac{ {{ total|si }} }{ {{ sum_of|si }} }\right)^{1/5}\ \mathrm{m} = {{ diameter }}$$
examples:
  - source: Darcy losses at a trial discharge, matched by brentq.
    givens: {first: 700 m, second: 600 m, third: 200 m, wide: 500 mm, middle: 300 mm, narrow: 150 mm}
    answers: {diameter: 220.114 mm}
