title: Why fins are put on the air side
exams: [rpsc, ese]
difficulty: medium
level: recall
family: fin-effectiveness
marks: 2
text: The tubes of a car radiator carry fins on the air side, and none on the water side. Give the
  reason.
points:
  - of:
      - text: The air side has much the lower heat transfer coefficient, and so most of the thermal
          resistance.
        terms:
          - air | gas
          - coefficient | h | resistance | convection
          - low | lower | poor | small | smaller | less | dominates | controlling |
            water has a high | water has a higher | water is higher | water is much higher
      - text: Fins make up for this by increasing the surface area on that side.
        terms:
          - area | surface
          - increase | add | extra | more | larger | greater | extend | enlarge | raise | bigger
solution: |
  Air has a far lower heat transfer coefficient $h$ than water, so nearly all the thermal resistance
  $1/(hA)$ lies on the air side.

  Fins increase the surface area $A$ there, which reduces that resistance and raises the heat flow
  greatly. On the water side the resistance is already small, and fins would gain almost nothing.
