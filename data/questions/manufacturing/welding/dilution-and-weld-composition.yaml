title: Chromium content of a diluted bead
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  crown: {from: 24, to: 40, step: 2, unit: mm^2}
  penetration: {from: 8, to: 18, step: 2, unit: mm^2}
  filler: {from: 19, to: 25, step: 1, unit: '%'}
  plate: {of: [1, 2.25, 5], unit: '%'}
let:
  dilution: penetration / (crown + penetration)
  content: {formula: dilution * plate + (1 - dilution) * filler, unit: '%'}
text: >
  A bead is laid on a flat plate of steel with {{ plate }} chromium, using a filler with {{ filler }} chromium. The figure gives the areas of the fused
  zone above and below the original surface. The pool mixes fully, nothing is lost, and the densities are equal.
figure: manufacturing.joining.bead_section
ask:
  content:
    prompt: The chromium content of the bead
    unit: '%'
    decimals: 1
    options_between: [plate, filler * 1.01]
    slips:
      - {value: dilution * filler + (1 - dilution) * plate, why: 'The area below the surface is melted plate, not filler.'}
      - {value: (filler + plate) / 2, why: The two metals do not mix in equal parts.}
      - {value: filler, why: 'That is the content of the filler, before the melted plate dilutes it.'}
      - {value: filler - (filler - plate) * penetration / crown, why: Dilution is a share of the whole fused area.}
      - {value: filler - (filler - plate) * dilution / 2, why: 'All of the area below the surface is melted plate, not half of it.'}
      - {value: (1 - dilution) * filler, why: This omits the chromium that comes from the melted plate.}
solution: |
  The filler accounts for the area above the surface, and melted plate for that below. The dilution, the fraction of the bead that comes from the plate, is $D = {{ penetration|num }}/({{ crown|num }} + {{ penetration|num }}) = {{ dilution }}$.
  ---
  The chromium content is the weighted mean of those of the plate and the filler: $DC_p + (1 - D)C_f = {{ dilution }} \times {{ plate|num }} + (1 - {{ dilution }}) \times {{ filler|num }} = {{ content }}$.
examples:
  - source: A balance of the mass of chromium in one metre of bead.
    givens: {crown: 30 mm^2, penetration: 10 mm^2, filler: 24 %, plate: 5 %}
    answers: {content: 19.25 %}
