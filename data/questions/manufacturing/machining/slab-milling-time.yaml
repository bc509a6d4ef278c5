title: Time for a slab milling pass
exams: [gate, ese]
difficulty: medium
level: multi-step
family: milling-time
givens:
  length: {from: 120, to: 280, step: 20, unit: mm}
  depth: {of: [4, 5, 6, 8], unit: mm}
  cutter_diameter: {of: [63, 80, 100, 125], unit: mm}
  teeth: {of: [8, 10, 12], exact: true}
  tooth_feed: {of: [0.08, 0.1, 0.12, 0.15], unit: mm}
  speed: {of: [80, 100, 120, 150], unit: rpm}
solver: manufacturing.machining.slab_milling_time
text: >
  A straight-toothed slab milling cutter of diameter {{ cutter_diameter }}, with {{ teeth }} teeth, removes {{ depth }} from the top of a
  block {{ length }} long. The cutter is wider than the block, and rotates at {{ speed }} with a feed of {{ tooth_feed }} per tooth. The pass is timed
  from the cutter's first contact until its axis is above the far end of the block.
figure: manufacturing.machining.slab_milling
ask:
  table_feed: {prompt: The feed rate of the table, unit: mm/min, decimals: 1, marks: 1}
  approach:
    prompt: The approach distance of the cutter
    unit: mm
    decimals: 1
    options_between: [0, cutter_diameter / 2]
    marks: 2
  time:
    prompt: The time for the pass
    unit: s
    decimals: 1
    marks: 2
    follows: (length + approach) / table_feed
    slips:
      - {value: length / table_feed, why: The cutter touches the block before its axis reaches it; this approach must be added.}
      - {value: (length + cutter_diameter / 2) / table_feed, why: The approach equals the cutter's radius only when the cut is that deep.}
      - {value: (length + 2 * approach) / table_feed, why: 'The pass ends with the axis above the far end, so the approach counts once.'}
      - {value: (length - approach) / table_feed, why: 'The approach lengthens the travel, so it is added.'}
      - value: (length + sqrt(depth * (2 * cutter_diameter - depth))) / table_feed
        why: The diameter was put in place of the radius in finding the approach.
      - value: (length + cutter_diameter) / table_feed
        why: 'This takes the whole diameter of the cutter as the approach, which is only $\sqrt{d(D - d)}$.'
parts:
  - Calculate the table feed, the approach distance and the time for the pass.
solution: |
  The table feed is the feed per tooth times the number of teeth that pass in a minute:

  $$f_m = f_t z N = {{ tooth_feed|num }} \times {{ teeth }} \times {{ speed|num }} = {{ table_feed }}$$
  ---
  At first contact, the axis of the cutter (diameter $D$) is $D/2 - d$ above the top of the block, where $d$ is the depth of cut. By Pythagoras' theorem, the approach is

  $$A = \sqrt{(D/2)^2 - (D/2 - d)^2} = \sqrt{d(D - d)} = \sqrt{ {{ depth|num }} \times ({{ cutter_diameter|num }} - {{ depth|num }})} = {{ approach }}$$
  ---
  The table must travel the length of the block and this approach:

  $$t = \frac{L + A}{f_m} = \frac{ {{ length|num }} + {{ approach|num }} }{ {{ table_feed|num }} } = {{ time|to('min') }} = {{ time }}$$
examples:
  - source: The approach by root-finding with scipy for where the cutter's circle meets the corner of the block. The feed by counting the teeth that pass in a minute.
    givens: {length: 200 mm, depth: 10 mm, cutter_diameter: 100 mm, teeth: 10, tooth_feed: 0.1 mm, speed: 100 rpm}
    answers: {table_feed: 100 mm/min, approach: 30 mm, time: 138 s}
