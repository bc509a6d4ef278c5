title: Energy released when drops merge
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  root_count: {of: [2, 3, 4, 5, 10], exact: true}
  radius: {from: 0.2, to: 2, step: 0.1, unit: mm}
  tension: {from: 0.02, to: 0.08, step: 0.005, unit: N/m}
let:
  count: root_count^3
  big: cbrt(count) * radius
  energy: {formula: 4 * pi * tension * (count * radius^2 - big^2), unit: J}
symbols: {sigma: tension, r: radius}
unprinted: [root_count]
text: |
  In a mist, {{ count }} equal spherical drops, each of radius $r$, coalesce into one spherical drop. The surface tension
  of the liquid is $\sigma$.
ask:
  energy:
    prompt: The surface energy released
    expression: 4 * (root_count^3 - root_count^2) * pi * sigma * r^2
    slips:
      - value: 4 * root_count^3 * pi * sigma * r^2
        why: This is the total surface energy of the small drops; that of the large drop must be subtracted.
      - value: 8 * (root_count^3 - root_count^2) * pi * sigma * r^2
        why: A drop has one surface; only a soap bubble has two.
      - value: 4 * (root_count^3 - 1) * pi * sigma * r^2
        why: This takes the radius of the large drop as $r$; by conservation of volume it is larger.
      - value: (root_count^3 - root_count^2) * pi * sigma * r^2
        why: The area of a sphere is $4\pi r^2$, not $\pi r^2$.
solution: |
  The volume of liquid stays the same, so the radius $R$ of the large drop is given by $R^3 = {{ count }} r^3$, or $R = {{ root_count }} r$. The energy released is
  the surface tension times the area lost:

  $$E = 4\pi\sigma({{ count }} r^2 - R^2) = 4\pi\sigma r^2({{ count }} - {{ root_count }}^2) = {{ energy }}$$
examples:
  - source: The radius of equal volume found by brentq, and the work of the excess pressure 2σ/r integrated over each drop's volume.
    givens: {root_count: 5, radius: 1.5 mm, tension: 0.025 N/m}
    answers: {energy: 0.0000706858 J}
