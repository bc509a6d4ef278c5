title: Volume of a cone rolled from a sector
exams: [gate]
difficulty: medium
level: multi-step
givens:
  slant: {from: 6, to: 45, step: 1, exact: true}
  angle: {of: [120, 144, 180, 216, 240, 270, 288], exact: true}
let:
  radius: slant * angle / 360
  height: sqrt(slant^2 - radius^2)
  volume: pi * radius^2 * height / 3
text: |
  A thin sheet is cut to the sector shown, of radius {{ slant }} cm and angle {{ angle }}°. Its two straight
  edges are joined, without overlap, to form a cone.
figure: aptitude.geometry.sector
ask:
  volume:
    prompt: The volume (in cm³) of the cone
    decimals: 1
    tolerance: 1 %
    options_between: ['0', 12 * volume]
    slips:
      - value: pi * radius^2 * slant / 3
        why: The radius of the sector is the slant height, not the vertical height.
      - value: 3 * volume
        why: A cone has one third of the volume of its cylinder.
      - value: pi * slant^2 * height / 3
        why: The radius of the base is less than that of the sector.
      - value: pi * radius * slant
        why: That is the area of the curved surface.
      - value: pi * radius * height^2 / 3
        why: It is the radius that is squared, not the height.
solution: |
  The arc becomes the rim of the base, so $r = {{ slant }} \times {{ angle }}/360 = {{ radius }}$ cm. The radius
  of the sector becomes the slant height, so $h = \sqrt{ {{ slant }}^2 - {{ radius }}^2} = {{ height }}$ cm. Then

  $$V = \tfrac{1}{3}\pi \times {{ radius }}^2 \times {{ height }} = {{ volume }}$$
examples:
  - source: Matching the sector's area to the curved surface, then summing discs.
    givens: {slant: 11, angle: 288}
    answers: {volume: 535.2269}
