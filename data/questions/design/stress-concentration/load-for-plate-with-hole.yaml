title: Safe load on a plate with a hole
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: plate-with-hole
givens:
  width: {from: 60, to: 120, step: 10, unit: mm}
  thickness:
    of: [6, 8, 10, 12]
    unit: mm
  allowable: {from: 120, to: 180, step: 15, unit: MPa}
  hole: {formula: 0.3 * width, step: 1, unit: mm}
  factor: 2.35
let:
  load: {formula: allowable * (width - hole) * thickness / factor, unit: kN}
text: A plate {{ width }} wide and {{ thickness }} thick has a central hole of diameter {{ hole }}. The stress concentration factor,
  based on the net section, is {{ factor }}. The stress must nowhere exceed {{ allowable }}.
ask:
  load:
    prompt: The maximum axial load
    unit: kN
    slips:
      - with: {hole: 0 mm}
        why: 'This uses the full width; the factor is based on the net section, so the hole must be deducted.'
      - with: {factor: 1}
        why: 'This limits only the nominal stress; the stress at the hole is $K_t$ times as high.'
      - with: {factor: 3}
        why: The factor 3 is for a small hole in a very wide plate.
      - {value: load * (width - 2 * hole) / (width - hole), why: 'The hole''s diameter is deducted once, not twice.'}
solution: |
  The maximum stress, at the edge of the hole, is $K_t$ times the nominal stress on the net section: $\sigma_{\max} = K_tP/[(w - d)t]$. Equating it to the allowable stress,

  $$P = \frac{\sigma_{\max}(w - d)t}{K_t} = \frac{ {{ allowable|num }} \times ({{ width|num }} - {{ hole|num }}) \times {{ thickness|num }} }{ {{ factor }} }\ \text{N} = {{ load }}$$
examples:
  - source: Root-finding on the peak stress in one of the two ligaments.
    givens: {width: 90 mm, thickness: 6 mm, allowable: 135 MPa, hole: 27 mm, factor: 2.35}
    answers: {load: 21.715 kN}
