title: Length of a platform from a train's passing times
exams: [gate]
difficulty: easy
level: multi-step
givens:
  speed: {of: [36, 54, 72, 90, 108], unit: km/h, exact: true}
  pole_time: {from: 8, to: 18, step: 1, unit: s, exact: true}
  platform_time: {from: 20, to: 45, step: 1, unit: s, exact: true}
let:
  train: {formula: speed * pole_time, unit: m}
  run: {formula: speed * platform_time, unit: m}
  platform: {formula: run - train, unit: m}
require: [train >= 120 m, platform >= 150 m, platform <= 600 m, platform != train]
text: >
  A train running at a uniform speed of {{ speed }} passes a signal post in {{ pole_time }}. It takes
  {{ platform_time }} to pass a platform completely.
ask:
  platform:
    prompt: The length of the platform
    unit: m
    tolerance: exact
    options_between: [0, 10 * platform]
    slips:
      - value: run
        why: That is the length of the platform and the train together.
      - value: train
        why: That is the length of the train.
      - value: run + train
        why: The train's length must be subtracted from the distance run, not added to it.
      - value: run - 2 * train
        why: The train runs its own length once, not twice, in clearing the platform.
      - value: speed * (platform_time - pole_time) * 3.6
        why: That uses the speed in km/h without converting it to m/s.
solution: |
  Since 1 km/h is 5/18 m/s, the speed is ${{ speed|num }} \times 5/18 = {{ speed|to('m/s') }}$. In passing the post the train runs its own
  length, ${{ speed|si }} \times {{ pole_time|num }} = {{ train }}$. In passing the platform it runs both lengths,
  ${{ speed|si }} \times {{ platform_time|num }} = {{ run }}$. So the platform is
  ${{ run|num }} - {{ train|num }} = {{ platform }}$ long.
examples:
  - source: The front of the train takes the extra 15 s, or 1/240 h, to run the platform; 72/240 km is 300 m.
    givens: {speed: 72 km/h, pole_time: 10 s, platform_time: 25 s}
    answers: {platform: 300 m}
