title: Design of GO and NO-GO gauges for a shaft
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  size: {from: 25, to: 60, step: 5, unit: mm, exact: true}
  hole: {of: [40, 50, 60], unit: µm, exact: true}
  shaft: {of: [30, 40, 50], unit: µm, exact: true}
  allowance: {from: 20, to: 50, step: 5, unit: µm, exact: true}
let:
  largest: {formula: size - allowance, unit: mm}
  smallest: {formula: largest - shaft, unit: mm}
  go: {formula: largest - 0.15 * shaft, unit: mm}
  no_go: {formula: smallest + 0.1 * shaft, unit: mm}
  clearance: {formula: hole + allowance + shaft, unit: µm}
  go_top: {formula: largest - 0.05 * shaft, unit: mm}
forms: [long]
text: >
  A hole-basis clearance fit of basic size {{ size }} has an allowance of {{ allowance }}. The tolerance is {{ hole }} on the hole and {{ shaft }} on the
  shaft. The gauge tolerance is 10% and the wear allowance 5% of the work tolerance, and both gauge zones lie inside the work tolerance.
ask:
  largest:
    prompt: The upper limit of the shaft
    unit: mm
    decimals: 3
    tolerance: 0.0005
    marks: 1
  smallest:
    prompt: The lower limit of the shaft
    unit: mm
    decimals: 3
    tolerance: 0.0005
    marks: 1
    follows: largest - shaft
  clearance:
    prompt: The maximum clearance
    unit: µm
    decimals: 0
    tolerance: exact
    slips:
      - {value: allowance, why: That is the minimum clearance.}
      - {value: hole + shaft, why: The allowance adds to the tolerances.}
      - {value: hole + allowance, why: The smallest shaft gives the maximum clearance.}
  go_top:
    prompt: The largest size of a new GO gap
    unit: mm
    decimals: 4
    tolerance: 0.0002
    marks: 1
    follows: largest - 0.05 * shaft
  go:
    prompt: The smallest size of a new GO gap
    unit: mm
    decimals: 4
    tolerance: 0.0002
    marks: 2
    follows: largest - 0.15 * shaft
  no_go:
    prompt: The largest size of the NO-GO gap
    unit: mm
    decimals: 4
    tolerance: 0.0002
    follows: smallest + 0.1 * shaft
parts:
  - prompt: State Taylor's principle of gauge design, and explain why only one gauge of a pair has a wear allowance.
    points:
      - each: 2
        of:
          - {text: 'The GO gauge checks the maximum material limit, over the full form.', terms: [maximum material | maximum metal, form]}
          - {text: 'The NO-GO gauge checks the other limit, one dimension at a time.', terms: [one dimension | single dimension | one element]}
          - {text: Only the GO gauge rubs over every good part., terms: [rubs | slides | passes]}
    answer: |
      **Taylor's principle.** The GO gauge checks the maximum material limit (the largest shaft or the smallest hole). It should have the full form and length of the mating part, so that it checks size, roundness and straightness together and ensures assembly. The NO-GO gauge checks the least material limit, one dimension at a time, because a full-form gauge could be stopped by one good dimension and so accept an oval part that is outside the limit elsewhere.

      **Wear allowance.** The GO gauge rubs over every good part, so it wears steadily. The NO-GO gauge should not pass over the part at all, and its wear is negligible.
  - prompt: Determine the limits of the shaft and the maximum clearance.
    asks: [largest, smallest, clearance]
  - prompt: For a snap gauge for the shaft, calculate the limits of the GO gap and the upper limit of the NO-GO gap.
    asks: [go_top, go, no_go]
  - prompt: Explain why the hole-basis system is usually preferred, and state one case in which the shaft-basis system is used.
    points:
      - each: 1.5
        of:
          - {text: 'Holes are finished with tools of fixed size, while shafts are easily machined to any size.', terms: [reamer | reamers | drill | drills | fixed size]}
          - {text: The shaft basis suits one shaft of uniform size that carries several parts with different fits., terms: [bright | several | drawn]}
    answer: >
      Holes are finished with drills, reamers and broaches of fixed size, while a shaft is easily turned or ground to any size. Keeping the hole constant
      therefore needs far fewer tools and plug gauges. The shaft basis is used when one length of bright drawn bar carries several parts, such as bearings,
      pulleys and couplings, each with a different fit.
solution: |
  In the hole-basis system the lower limit of the hole is the basic size. The allowance is the minimum clearance, so the upper limit of the shaft is ${{ size|num }} - {{ allowance|num('mm') }} = {{ largest|to('mm', 5) }}$.
  ---
  Subtracting the shaft tolerance, its lower limit is ${{ largest|num('mm', 5) }} - {{ shaft|num('mm') }} = {{ smallest|to('mm', 5) }}$.
  ---
  The maximum clearance, of the smallest shaft in the largest hole, is the hole tolerance plus the allowance plus the shaft tolerance: ${{ hole|num }} + {{ allowance|num }} + {{ shaft|num }} = {{ clearance }}$.
  ---
  The GO gap checks the upper limit of the shaft. A gap becomes larger as it wears, so the wear allowance (5% of the shaft tolerance) is placed below that limit. The upper limit of a new GO gap is ${{ largest|num('mm', 5) }} - 0.05 \times {{ shaft|num('mm') }} = {{ go_top|to('mm', 6) }}$.
  ---
  Subtracting the gauge tolerance (10%), its lower limit is ${{ go_top|num('mm', 6) }} - 0.1 \times {{ shaft|num('mm') }} = {{ go|to('mm', 6) }}$.
  ---
  The NO-GO gap checks the lower limit of the shaft, and has no wear allowance. Its tolerance lies above that limit, so its upper limit is ${{ smallest|num('mm', 5) }} + 0.1 \times {{ shaft|num('mm') }} = {{ no_go|to('mm', 6) }}$.
examples:
  - source: The zones were stacked downwards from the basic size.
    givens: {size: 40 mm, hole: 60 µm, shaft: 40 µm, allowance: 25 µm}
    answers: {largest: 39.975 mm, smallest: 39.935 mm, go_top: 39.973 mm, go: 39.969 mm, no_go: 39.939 mm, clearance: 125 µm}
