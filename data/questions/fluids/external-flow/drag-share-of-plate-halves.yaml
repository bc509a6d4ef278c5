title: Drag on the rear part of a plate
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  length: {from: 0.5, to: 1.2, step: 0.1, unit: m}
  share: {of: [0.2, 0.3, 0.4, 0.5, 0.6]}
  front: {formula: share * length, step: 0.05, unit: m}
  drag: {from: 0.2, to: 0.9, step: 0.1, unit: N}
let:
  front_drag: {formula: drag * sqrt(front / length), unit: N}
  rear: {formula: drag - front_drag, unit: N}
text: |
  A thin rectangular plate, {{ length }} long in the direction of a uniform stream, has a total friction drag of
  {{ drag }}. The boundary layer is laminar throughout.
ask:
  rear:
    prompt: The drag on the part that lies more than {{ front }} from the leading edge
    unit: N
    decimals: 3
    slips:
      - value: drag * (1 - front / length)
        why: The wall stress is not uniform; it falls along the plate.
      - value: front_drag
        why: That is the drag on the front part.
      - value: drag * sqrt(1 - front / length)
        why: The rear part does not start a new boundary layer.
      - value: drag * (1 - (front / length)^0.8)
        why: The power 0.8 holds for a turbulent layer.
      - value: drag * (1 - (front / length)^0.25)
        why: The drag grows as the square root of the length, not the fourth root.
      - value: rear * (1 - front / length)
        why: The difference of the two drags is not scaled again by the share of the length.
      - value: rear / 2
        why: The total drag already covers both faces, and so does the drag asked for.
solution: |
  The laminar wall stress varies as $x^{-1/2}$, so the drag up to $x$ grows as $\sqrt{x}$. The front part takes
  ${{ drag|si }}\sqrt{ {{ front|si }}/{{ length|si }} } = {{ front_drag }}$.
  ---
  The rest acts on the rear part: ${{ drag|si }} - {{ front_drag|si }} = {{ rear }}$.
examples:
  - source: The Blasius wall stress integrated over both lengths by quad.
    givens: {length: 0.5 m, share: 0.4, front: 0.2 m, drag: 0.8 N}
    answers: {rear: 0.294036 N}
