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
        why: That is $\pi r^2h$, the volume of a cylinder; the factor 1/3 has been left out.
      - value: pi * slant^2 * height / 3
        why: That uses the radius of the sector as the radius of the base, which is only {{ radius }} cm.
      - value: pi * radius * slant
        why: That is the area of the curved surface.
      - value: pi * radius * height^2 / 3
        why: That is $\pi rh^2/3$; the volume is $\pi r^2h/3$.
solution: |
  The radius of the sector becomes the slant height $l$, and its arc becomes the circumference of the base:
  $2\pi r = 2\pi l \times {{ angle }}/360$. So $r = {{ slant }} \times {{ angle }}/360 = {{ radius|to('', 6) }}$ cm, and the height is
  $h = \sqrt{l^2 - r^2} = \sqrt{ {{ slant }}^2 - {{ radius|to('', 6) }}^2} = {{ height|to('', 6) }}$ cm. Then

  $$V = \tfrac{1}{3}\pi r^2h = \tfrac{1}{3}\pi \times {{ radius|to('', 6) }}^2 \times {{ height|to('', 6) }} = {{ volume|to('', 6) }}\ \text{cm}^3$$
examples:
  - source: Matching the sector's area to the curved surface, then summing discs.
    givens: {slant: 11, angle: 288}
    answers: {volume: 535.2269}
