title: Fouling of a heat exchanger
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: exchanger-facts
marks: 2
text: What is fouling in a heat exchanger, and how does it affect the thermal performance?
points:
  - of:
      - text: Scale, rust or dirt builds up as a deposit on the heat transfer surfaces.
        terms:
          - deposit | deposition | accumulates | build up | scale | rust | dirt | sludge | soot |
            sediment | algae | salts
          - surface | tube | wall | plate | pipe | layer
      - text: The deposit adds a thermal resistance, so the overall coefficient and the rate of heat
          transfer fall.
        terms:
          - resistance | insulates | coefficient | U | heat transfer | heat flow | effectiveness |
            efficiency
          - adds | extra | additional | insulates | increases thermal resistance | reduces |
            lowers | decreases | falls | drops | less | goes down
solution: |
  **Fouling** is the gradual deposit of scale, rust, soot or slime on the heat transfer surfaces in
  service.

  The deposit conducts poorly and adds a thermal resistance, called the fouling factor. The overall
  coefficient falls, and the exchanger transfers less heat until it is cleaned.
