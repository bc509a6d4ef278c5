title: Layshaft gearbox with three speeds and reverse
exams: [diploma, rpsc]
difficulty: medium
level: recall
text: >
  Draw the layout of a sliding-mesh gearbox that gives three forward speeds and a reverse. Letter the
  gears, and write the ratio of input speed to output speed for each setting in terms of their teeth.
points:
  - heading: Sketch
    sketch: true
    of:
      - The clutch shaft in line with the main shaft, driving the layshaft through a pair in constant mesh.
      - The sliding gears, the dog clutch for top gear and the reverse idler.
  - heading: Ratios
    each: 0.5
    of:
      - text: 'First: the constant-mesh ratio times that of the first-gear pair, $(z_B/z_A)(z_D/z_C)$.'
        terms: [first | 1st | low, ratio | teeth | times]
      - text: 'Second: the constant-mesh ratio times that of the second-gear pair, $(z_B/z_A)(z_F/z_E)$.'
        terms: [second | 2nd, ratio | teeth | times]
      - text: 'Top: a direct drive, of ratio 1.'
        terms: [top | third | 3rd, 'direct | 1:1 | unity']
      - text: 'Reverse: $(z_B/z_A)(z_D/z_G)$, the idler changing only the direction.'
        terms: [reverse, idler]
solution: |
  Gear A on the clutch shaft is always in mesh with B, and so turns the layshaft with its gears E, C and G.
  Gears F and D slide on the splined main shaft. The sketch shows neutral.

  | Setting | Engagement | Input speed over output speed |
  |---|---|---|
  | First | D slides to mesh with C | $(z_B/z_A)(z_D/z_C)$ |
  | Second | F slides to mesh with E | $(z_B/z_A)(z_F/z_E)$ |
  | Top | The dog clutch locks F to A, for a direct drive | 1 |
  | Reverse | D slides to mesh with the idler I, driven by G | $(z_B/z_A)(z_I/z_G)(z_D/z_I)$ |

  The teeth of the idler cancel. Its only effect is to turn the main shaft the other way.
solution_figure: machines.gear_trains.three_speed_gearbox
