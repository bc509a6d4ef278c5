title: The true time from a clock seen in a mirror
exams: [gate]
difficulty: easy
level: direct
givens:
  hour: {of: [1, 2, 3, 4, 7, 8, 9, 10], exact: true}
  minute: {of: [10, 20, 25, 35, 40, 50], exact: true}
let:
  true_hour: 11 - hour
  true_minute: 60 - minute
  late: 12 - hour
require:
  - abs(30 * hour - 5.5 * minute) >= 25
text: The figure shows the image of a wall clock as seen in a vertical plane mirror. The dial has no numerals.
figure: aptitude.puzzles.clock_face
pools:
  - prompt: The actual time shown by the clock is
    right:
      - text: '{{ true_hour }}:{{ true_minute }}'
    wrong:
      - text: '{{ hour }}:{{ minute }}'
        why: That is the time that the image appears to show.
      - text: '{{ late }}:{{ true_minute }}'
        why: This subtracts the hours from 12 without borrowing one hour for the minutes.
      - text: '{{ true_hour }}:{{ minute }}'
        why: This corrects only the hour; the minute hand is also reflected, to
          $60 - {{ minute }} = {{ true_minute }}$ minutes.
      - text: '{{ late }}:{{ minute }}'
        why: This subtracts only the hour from 12; the whole reading, with its minutes, must be subtracted
          from 12:00.
solution: |
  A vertical mirror interchanges left and right. A hand that appears at some angle clockwise from the 12 is
  actually at the same angle anticlockwise from it. Hence the actual time and the time read from the image add
  up to 12 hours, that is, 11 h 60 min.

  The image reads {{ hour }}:{{ minute }}. Subtracting, the hours are $11 - {{ hour }} = {{ true_hour }}$ and
  the minutes are $60 - {{ minute }} = {{ true_minute }}$. The actual time is {{ true_hour }}:{{ true_minute }}.
