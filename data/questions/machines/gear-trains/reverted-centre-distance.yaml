title: Centre distance of a reverted train
exams: [gate, ssc]
difficulty: easy
level: direct
family: reverted-train
givens:
  module: {of: [2, 2.5, 3, 4, 5, 6], unit: mm, exact: true}
  pinion_teeth: {from: 15, to: 26, step: 1, exact: true}
  gear_teeth: {from: 40, to: 75, step: 1, exact: true}
solver: machines.gears.pitch_circles
figure: machines.gear_trains.reverted
text: >
  The input and output shafts of the spur gear train shown are in line. Gear 1, with {{ pinion_teeth }}
  teeth of module {{ module }}, drives gear 2, with {{ gear_teeth }} teeth. Gear 3, on the same countershaft
  as gear 2, drives gear 4.
ask:
  centre_distance:
    prompt: The centre distance between gears 3 and 4
    unit: mm
    decimals: 2
    tolerance: 0.5 %
    slips:
      - value: 2 * centre_distance
        why: That is the sum of the pitch diameters; the centre distance is half of it.
      - value: (gear_diameter - pinion_diameter) / 2
        why: This subtracts the pitch radii; in an external mesh they are added.
      - value: centre_distance * pi
        why: A pitch diameter is the teeth times the module, not times the circular pitch.
      - value: centre_distance / pi
        why: This treats the module as a circular pitch and divides it by $\pi$; the pitch diameter is simply $mz$.
solution: |
  Gears 1 and 4 have the same axis, and so have gears 2 and 3. Both pairs therefore span the same
  centre distance, whatever the module and teeth of the second pair:

  $$C_{34} = C_{12} = \frac{m(z_1 + z_2)}{2} = \frac{ {{ module|num }}({{ pinion_teeth }} + {{ gear_teeth }})}{2} = {{ centre_distance|to('mm', 5) }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {module: 4 mm, pinion_teeth: 15, gear_teeth: 45}
    answers: {centre_distance: 120 mm}
