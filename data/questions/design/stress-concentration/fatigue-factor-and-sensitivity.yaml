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
  The **fatigue stress concentration factor** $K_f$ is the endurance limit of a plain specimen divided by that of a
  notched one. It measures the actual loss of fatigue strength due to the notch, which is usually less than the theoretical factor
  $K_t$ predicts from shape alone.

  The **notch sensitivity** compares the actual rise above the nominal stress with the theoretical rise:
  $q = (K_f - 1)/(K_t - 1)$. At $q = 0$ the notch has no effect, and at $q = 1$ it has its full effect.
