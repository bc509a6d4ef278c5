title: Corrosion rate from the mass lost by a coupon
exams: [ese, rpsc]
difficulty: easy
level: direct
givens:
  length: {from: 50, to: 100, step: 10, unit: mm}
  width: {of: [20, 25, 30], unit: mm}
  loss: {from: 0.3, to: 0.9, step: 0.1, unit: g}
  days: {of: [30, 45, 60, 90]}
  density: 7.85 g/cm^3
let:
  depth: {formula: loss / (density * 2 * length * width), unit: mm}
  yearly: {formula: depth * 365 / days, unit: mm}
text: >
  A thin steel coupon measuring {{ length }} × {{ width }}, of density {{ density }}, corrodes uniformly on both faces. It loses {{ loss }} in {{ days }}
  days. Neglect the edges.
ask:
  yearly:
    prompt: The depth of penetration in one year
    unit: mm
    decimals: 4
    slips:
      - {value: 2 * yearly, why: This uses the area of one face; both faces share the loss.}
      - {value: depth, why: This is the depth lost during the test; it must be scaled to 365 days.}
      - {value: yearly * 7.85, why: This takes the loss in grams as a volume in cm³; it must be divided by the density.}
      - {value: yearly / 2, why: This uses four times the area of a face; only two faces are exposed.}
solution: |
  The volume lost is the mass lost $m$ divided by the density $\rho$, and it is spread over two faces, each of area $lb$. In grams and centimetres, the depth lost in the test is

  $$d = \frac{m}{\rho \times 2lb} = \frac{ {{ loss|num }} }{ {{ density|num }} \times 2 \times {{ length|num('cm') }} \times {{ width|num('cm') }} } = {{ depth|to('cm') }} = {{ depth }}$$
  ---
  At the same rate, the depth lost in 365 days is ${{ depth|num }} \times 365/{{ days }} = {{ yearly }}$.
examples:
  - source: The usual rate formula, 87.6 W/(DAT), in mg, g/cm³, cm² and hours.
    givens: {length: 80 mm, width: 25 mm, loss: 0.6 g, days: 60}
    answers: {yearly: 0.116242 mm}
