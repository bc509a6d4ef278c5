title: Meaning of the stress concentration factor
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 2
text: >
  Define the theoretical stress concentration factor. Why is it usually ignored for a ductile part under a static
  load?
points:
  - of:
      - text: It is the ratio of the maximum stress at the discontinuity to the nominal stress there.
        terms:
          - maximum | max | σmax | greatest | highest | peak | largest | actual stress | local stress
          - nominal | nom | σnom | average | avg | mean stress | elementary
      - text: The metal yields locally, which spreads the load and relieves the peak stress.
        terms:
          - yield | plastic | plastically | flows
          - >-
            local | localised | redistribute | redistribution | spread | relieve | relief | evens out | shared |
            neighbouring | surrounding | adjacent
solution: |
  It is the ratio of the **maximum stress** at a discontinuity to the **nominal stress** given by the elementary
  formula for that section, $K_t = \sigma_{\max}/\sigma_{\mathrm{nom}}$.

  A ductile metal **yields locally** where the peak stress reaches the yield strength. The load is redistributed to
  the surrounding metal, so the part's static strength is hardly reduced.
