title: Wire feed speed to fill a V-groove
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  thickness: {from: 8, to: 14, step: 2, unit: mm}
  angle: {of: [60, 70], unit: degree}
  gap: {of: [1.5, 2, 3], unit: mm}
  passes: {of: [3, 4], exact: true}
  travel: {from: 200, to: 350, step: 50, unit: mm/min}
  wire: {of: [1.2, 1.6], unit: mm}
  efficiency: {of: [85, 90, 95], unit: '%'}
let:
  area: {formula: thickness^2 * tan(angle / 2) + gap * thickness, unit: mm^2}
  feed: {formula: area * travel / (passes * efficiency * pi * wire^2 / 4), unit: m/min}
require: [feed < 11 m/min]
text: >
  The single-V butt joint shown is filled flush by gas metal arc welding in {{ passes }} equal passes, at a travel speed of {{ travel }}. The electrode wire is {{ wire }} in diameter, and the deposition
  efficiency is {{ efficiency }}.
figure: manufacturing.joining.vee_groove
ask:
  feed:
    prompt: The wire feed speed
    unit: m/min
    decimals: 2
    slips:
      - {value: feed * passes, why: This fills the whole groove in one pass.}
      - {value: feed * efficiency, why: 'This omits the deposition efficiency; some of the wire is lost, so more must be fed.'}
      - {value: feed * (1 - gap * thickness / area), why: 'This omits the root gap, which must be filled too.'}
      - {with: {angle: 2 * angle}, why: Each face is bevelled at half the included angle.}
      - {value: feed / 4, why: 'This takes the section of the wire as $\pi d^2$ instead of $\pi d^2/4$.'}
solution: |
  For a thickness $t$, an included angle $\theta$ and a root gap $b$, the groove consists of two triangles and a rectangle: $A = t^2\tan(\theta/2) + bt = {{ thickness|num }}^2\tan({{ angle }}/2) + {{ gap|num }} \times {{ thickness|num }} = {{ area }}$.
  ---
  Each of the $n$ passes fills the area $A/n$ at the travel speed $v$. Wire of diameter $d$, fed at $v_w$, deposits the volume $\eta v_w\pi d^2/4$ in unit time. Equating the two, with $v$ in m/min,

  $$v_w = \frac{Av}{n\eta\,\pi d^2/4} = \frac{ {{ area|num }} \times {{ travel|num('m/min') }} }{ {{ passes }} \times ({{ efficiency|num }}/100) \times \pi \times {{ wire|num }}^2/4} = {{ feed }}$$
examples:
  - source: The groove's area by the shoelace formula, and the wire used for a metre of joint over the arcing time.
    givens: {thickness: 10 mm, angle: 60 degree, gap: 2 mm, passes: 3, travel: 250 mm/min, wire: 1.2 mm, efficiency: 90 %}
    answers: {feed: 6.364153 m/min}
