title: Water spilt from a spinning cylinder
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  diameter: {from: 0.3, to: 0.8, step: 0.05, unit: m}
  height: {from: 0.8, to: 1.5, step: 0.1, unit: m}
  share: {of: [0.65, 0.7, 0.8, 0.85, 0.9]}
  depth: {formula: share * height, step: 0.05, unit: m}
let:
  area: {formula: pi * diameter^2 / 4, unit: m^2}
  spilt: {formula: area * (depth - height / 2), unit: L}
text: |
  An open cylindrical tank at rest holds water, as shown. The tank is rotated about its vertical axis, and the speed is
  slowly raised until the centre of the base is just uncovered.
figure: fluids.tanks.spinning_tank
require:
  - abs(depth - 2 * height / 3) > 0.03 m
ask:
  spilt:
    prompt: The volume of water spilt
    unit: L
    decimals: 1
    slips:
      - value: area * height / 2
        why: That much would spill only from a full tank.
      - value: area * depth / 2
        why: This is half the initial volume of water; the water left is half the volume of the tank.
      - value: area * (depth - height / 3)
        why: The water left is half the tank's volume, not a third.
      - value: area * (height - depth)
        why: That is the empty space at rest.
      - value: area * abs(depth - 2 * height / 3)
        why: This treats the air space as a cone, one-third of the tank; it is a paraboloid, which is one-half.
      - value: spilt / 4
        why: This substitutes the radius for the diameter in the area $\pi D^2/4$.
      - value: spilt / 2
        why: The factor of a half gives the water that is left, and is not applied again to the water spilt.
solution: |
  Once water has spilt, the surface is a paraboloid through the rim, and now its vertex touches the base. A paraboloid
  fills half its enclosing cylinder, so the tank is left half full. The base has the area
  $A = \pi \times {{ diameter|si }}^2/4 = {{ area }}$. For an initial depth $h$ and a tank of height $H$, the volume spilt is

  $$V = A\left(h - \frac{H}{2}\right) = {{ area|si }}\left({{ depth|si }} - \frac{ {{ height|si }} }{2}\right)\mathrm{m^3} = {{ spilt }}$$
examples:
  - source: The volume under the surface ω²r²/2g integrated by scipy.
    givens: {diameter: 0.7 m, height: 1.4 m, share: 0.85, depth: 1.2 m}
    answers: {spilt: 192.423 L}
