title: Fatigue stress concentration factor
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
family: notch-sensitivity
text: Define the fatigue stress concentration factor and the notch sensitivity.
points:
  - of:
      - text: $K_f$ is the endurance limit of a plain specimen divided by that of a notched one.
        terms: [endurance | fatigue limit]
      - text: The sensitivity $q = (K_f - 1)/(K_t - 1)$ is the actual rise in stress over the nominal value, as a share of the theoretical
          rise.
        terms: [theoretical | Kt]
solution: |
  $K_f$ is the endurance limit of a plain specimen divided by that of a notched one.

  The sensitivity $q = (K_f - 1)/(K_t - 1)$ is the actual rise in stress over the nominal value, as a share of the theoretical rise.
