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
        why: This assumes a uniform wall shear stress, but the stress decreases along the plate.
      - value: front_drag
        why: That is the drag on the front part.
      - value: drag * sqrt(1 - front / length)
        why: This treats the rear part as a separate plate, but no new boundary layer starts there.
      - value: drag * (1 - (front / length)^0.8)
        why: The power 0.8 holds for a turbulent layer.
      - value: drag * (1 - (front / length)^0.25)
        why: The drag grows as the square root of the length, not the fourth root.
      - value: rear * (1 - front / length)
        why: This multiplies the correct drag again by the rear part's fraction of the length.
      - value: rear / 2
        why: This halves the drag as if for one face; both the given drag and the drag asked for cover the same faces.
solution: |
  The laminar wall shear stress varies as $x^{-1/2}$, so the drag from the leading edge up to $x$, which is its integral, varies as $\sqrt{x}$.
  For a total drag $F$ on a length $L$, the drag on the front part is

  $$F_1 = F\sqrt{x/L} = {{ drag|si }}\sqrt{ {{ front|si }}/{{ length|si }} } = {{ front_drag }}$$
  ---
  The rest acts on the rear part: $F_2 = F - F_1 = {{ drag|si }} - {{ front_drag|si }} = {{ rear }}$.
examples:
  - source: The Blasius wall stress integrated over both lengths by quad.
    givens: {length: 0.5 m, share: 0.4, front: 0.2 m, drag: 0.8 N}
    answers: {rear: 0.294036 N}
