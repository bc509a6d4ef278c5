title: Length, pull and power of a keyway broach
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  length: {from: 40, to: 70, step: 5, unit: mm, exact: true}
  width: {of: [8, 10, 12], unit: mm}
  depth: {of: [3, 3.6, 4.2], unit: mm, exact: true}
  rise: {of: [0.05, 0.06], unit: mm, exact: true}
  pitch: {of: [11, 12, 13], unit: mm, exact: true}
  finishing: {of: [4, 5, 6], exact: true}
  energy: {from: 3000, to: 4500, step: 500, unit: MPa}
  speed: {of: [4, 5, 6], unit: m/min}
let:
  teeth: round_to(depth / rise, 1)
  toothed: {formula: (teeth + finishing) * pitch, unit: mm}
  engaged: ceil(length / pitch)
  force: {formula: engaged * energy * width * rise, unit: kN}
  power: {formula: force * speed, unit: W}
  time: {formula: (toothed + length) / speed, unit: s}
require: [engaged - length / pitch > 0.05]
forms: [long]
text: >
  A keyway {{ width }} wide and {{ depth }} deep is broached through a hub {{ length }} long, at {{ speed }}. The rise is {{ rise }} per tooth, and {{ finishing
  }} finishing teeth with no rise follow the cutting teeth. Allow one pitch of {{ pitch }} for every tooth. The specific cutting pressure is {{ energy }}.
ask:
  toothed:
    prompt: The toothed length
    unit: mm
    decimals: 0
  force:
    prompt: The maximum pull
    unit: kN
    decimals: 2
    marks: 3
    slips:
      - {value: force / engaged, why: Several teeth cut at once.}
      - {value: force * (engaged - 1) / engaged, why: The number of teeth in the cut must be rounded up.}
      - {value: force * teeth / engaged, why: Only the teeth inside the hub cut.}
  power:
    prompt: The peak cutting power
    unit: W
    decimals: 0
    follows: force * speed
  time:
    prompt: The time of the cutting stroke
    unit: s
    decimals: 1
    follows: (toothed + length) / speed
parts:
  - prompt: Explain how a broach obtains its feed, and what limits the pitch of its teeth.
    points:
      - each: 1
        of:
          - {text: Each tooth stands higher than the one before., terms: [higher | taller | rise]}
          - {text: The gullet must hold the whole chip until it leaves the work., terms: [gullet | chip space]}
          - {text: 'At least two teeth should be cutting, to guide the broach.', terms: [two | three]}
    answer: >
      Each tooth stands higher than the one before, so one stroke gives both the cut and the feed. The pitch must be large enough for the gullet to hold
      the whole chip, yet small enough to keep at least two teeth in the work.
  - prompt: Determine the toothed length of the broach, and the time for this length to pass completely through the hub.
    asks: [toothed, time]
  - prompt: Calculate the maximum pull and the peak cutting power.
    asks: [force, power]
solution: |
  Each cutting tooth removes one rise $s$, so the depth needs ${{ depth|num }}/{{ rise|num }} = {{ teeth }}$ cutting teeth. With the finishing teeth, and one pitch for each tooth, the toothed length is $({{ teeth }} + {{ finishing }}) \times {{ pitch|num }} = {{ toothed }}$.
  ---
  The stroke is this length plus that of the hub. At {{ speed }}, or {{ speed|to('mm/s') }}, it takes $({{ toothed|num }} + {{ length|num }})/{{ speed|num('mm/s') }} = {{ time }}$.
  ---
  The maximum number of teeth in the cut is the hub length divided by the pitch, ${{ length|num }}/{{ pitch|num }}$, rounded up: $n = {{ engaged }}$. Each removes a chip of width $b$ and thickness $s$ against the specific cutting pressure $k$, so

  $$F = nkbs = {{ engaged }} \times {{ energy|num }} \times {{ width|num }} \times {{ rise|num }}\text{ N} = {{ force }}$$
  ---
  The peak power is $P = FV = {{ force|num('N') }} \times {{ speed|num }}/60 = {{ power }}$.
examples:
  - source: The teeth inside the hub were counted through the stroke.
    givens: {length: 50 mm, width: 10 mm, depth: 3 mm, rise: 0.05 mm, pitch: 12 mm, finishing: 5, energy: 4000 MPa, speed: 6 m/min}
    answers: {toothed: 780 mm, force: 10 kN, power: 1000 W, time: 8.3 s}
