title: Purpose and method of tempering
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
family: heat-treatment-routes
marks: 2
text: >
  Why is a steel tool tempered after it has been hardened, and how is this done?
points:
  - of:
      - text: Tempering makes the brittle steel tougher and relieves its internal stresses.
        terms:
          - >-
            tough | toughness | ductility | less brittle | too brittle | very brittle | reduce brittleness | reduce
            the brittleness | remove brittleness | relieve | internal stress | residual stress
      - text: The steel is reheated to below its lower critical temperature, held there and cooled.
        terms:
          - reheat | heat | warmed
          - below | under | subcritical | less than | lower than | 150 | 200 | 250 | 300 | 200°C | 300°C | 650°C
solution: |
  As hardened, the steel is too brittle to use and holds internal stresses. Tempering **relieves these stresses and
  raises its toughness**, at the cost of some hardness.

  The tool is **reheated to below the lower critical temperature**, held there and cooled, usually in air. About 150
  to 300 °C suits carbon tool steels.
