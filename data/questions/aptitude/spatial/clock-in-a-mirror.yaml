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
text: |
  The figure shows the image of a wall clock in an upright plane mirror that faces it. The dial has no
  numerals.
figure: aptitude.puzzles.clock_face
pools:
  - prompt: The true time is
    right:
      - text: '{{ true_hour }}:{{ true_minute }}'
    wrong:
      - text: '{{ hour }}:{{ minute }}'
        why: That is the time that the image appears to show.
      - text: '{{ late }}:{{ true_minute }}'
        why: The hour hand of the true clock has not yet reached {{ late }}.
      - text: '{{ true_hour }}:{{ minute }}'
        why: The minute hand is reflected too.
      - text: '{{ late }}:{{ minute }}'
        why: Both hands must be reflected in the line from 12 to 6.
solution: |
  The mirror interchanges left and right, so each hand is as far before the 12 as it appears to be
  after it. The image appears to show {{ hour }}:{{ minute }}, and the true time is 12:00 minus that,
  or {{ true_hour }}:{{ true_minute }}.
