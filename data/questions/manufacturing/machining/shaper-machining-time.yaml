title: Time to shape a plate
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  length: {from: 200, to: 500, step: 50, unit: mm}
  width: {from: 90, to: 180, step: 30, unit: mm}
  overrun: {of: [20, 25, 30], unit: mm}
  speed: {from: 9, to: 18, step: 3, unit: m/min}
  ratio: {of: [0.5, 0.6, 0.75]}
  feed: {of: [0.5, 0.6, 1], unit: mm}
let:
  cycle: {formula: (length + 2 * overrun) * (1 + ratio) / speed, unit: s}
  time: {formula: cycle * width / feed, unit: min}
text: >
  A face {{ length }} long and {{ width }} wide is shaped in one pass, with strokes along its length and an overrun of {{ overrun }} at each end. The mean
  speed of the cutting stroke is {{ speed }}, and the return takes {{ ratio }} times as long as the cutting stroke. The feed is {{ feed }} per double stroke.
  Neglect side clearance.
ask:
  time:
    prompt: The machining time
    unit: min
    decimals: 2
    slips:
      - {value: time / (1 + ratio), why: This counts the cutting strokes only; the return strokes take time too.}
      - {value: time * length / (length + 2 * overrun), why: This omits the overruns from the length of the stroke.}
      - {with: {ratio: 1 / ratio}, why: The time ratio has been inverted; the return is quicker than the cutting stroke.}
      - {with: {ratio: 1}, why: The return does not take as long as the cutting stroke.}
      - {value: time * ratio / (1 + ratio), why: That is the time of the return strokes alone.}
      - {value: 2 * time, why: 'The feed is applied once in each double stroke, so the number of cycles is not doubled.'}
solution: |
  The stroke $L$ is the length of the face plus both overruns. The cutting stroke takes $L/V$, and the return $m = {{ ratio }}$ times as long. So one double stroke takes, in seconds,

  $$t_1 = \frac{60L(1 + m)}{V} = \frac{60({{ length|num('m') }} + 2 \times {{ overrun|num('m') }})(1 + {{ ratio }})}{ {{ speed|num }} } = {{ cycle }}$$
  ---
  The number of double strokes is the width divided by the feed, so $t = ({{ width|num }}/{{ feed|num }}) \times {{ cycle|num }}/60 = {{ time }}$.
examples:
  - source: Cutting and return times summed stroke by stroke.
    givens: {length: 300 mm, width: 120 mm, overrun: 25 mm, speed: 12 m/min, ratio: 0.5, feed: 0.6 mm}
    answers: {time: 8.75 min}
