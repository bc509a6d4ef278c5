title: End cutting edge angle for a given roughness
exams: [ese, gate]
difficulty: medium
level: multi-step
family: feed-marks
givens:
  approach_angle: {of: [45, 60, 65, 70, 75], unit: degree}
  feed: {of: [0.08, 0.1, 0.12, 0.14, 0.15, 0.16, 0.18, 0.2, 0.25], unit: mm}
  mean_roughness: {of: [2.5, 3, 3.2, 3.5, 4, 4.5, 5, 6, 6.3, 7, 8], unit: µm}
solver: manufacturing.machining.end_edge_for_roughness
require: [5° < end_cutting_edge_angle < 15°]
text: >
  A shaft is finish turned at a feed of {{ feed }} per revolution by a tool with no nose radius. The approach angle, between
  the main cutting edge and the direction of feed, is {{ approach_angle }}. Assume that the feed marks are the only source of roughness.
figure: manufacturing.machining.feed_marks
ask:
  end_cutting_edge_angle:
    prompt: The end cutting edge angle $C_e$ that gives a centre-line average roughness $R_a = {{ mean_roughness }}$
    unit: degree
    decimals: 2
    marks: 4
    slips:
      - with: {approach_angle: 90° - approach_angle}
        why: The side cutting edge angle is 90° less the approach angle, not the approach angle itself.
      - with: {mean_roughness: mean_roughness / 4}
        why: The geometry fixes the peak-to-valley height, which is $4R_a$, not $R_a$.
      - value: atan(1 / (feed / peak_to_valley + tan(side_cutting_edge_angle)))
        why: $\tan C_s$ is subtracted from $f/h$, not added to it.
      - with: {mean_roughness: 2 * mean_roughness}
        why: $4R_a$ is the whole height from peak to valley, not the height above the centre line.
      - with: {mean_roughness: mean_roughness / 2}
        why: For triangular marks the peak-to-valley height is $4R_a$, not $2R_a$.
solution: |
  The side cutting edge angle is $C_s = 90^\circ - {{ approach_angle }} = {{ side_cutting_edge_angle }}$, and the marks are
  triangular. The mean deviation of a triangular profile from its centre line is a quarter of its peak-to-valley height $h$, so $h = 4R_a = 4 \times {{ mean_roughness|num }} = {{ peak_to_valley }}$.
  The two flanks of a mark together span one feed: $f = h(\tan C_s + \cot C_e)$. With $f$ and $h$ in µm,

  $$\cot C_e = \frac{f}{h} - \tan C_s = \frac{ {{ feed|num('µm') }} }{ {{ peak_to_valley|num }} } - \tan {{ side_cutting_edge_angle }} = {{ cotangent }}$$

  $$C_e = \tan^{-1}\frac{1}{ {{ cotangent }} } = {{ end_cutting_edge_angle }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published answer agrees.
    givens: {approach_angle: 75 degree, feed: 0.07 mm, mean_roughness: 3 µm}
    answers: {end_cutting_edge_angle: 10.186 degree}
