title: Reheat and regeneration in steam plant
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: reheat-and-regeneration
text: >
  With $T$–$s$ diagrams, explain reheat and regeneration in a steam power plant. State how each affects
  the work per kilogram of boiler steam and the thermal efficiency, and what reheat does to the exhaust.
  For one open feed-water heater, obtain the fraction of the steam that is bled.
points:
  - heading: Reheat
    of:
      - text: Partly expanded steam is heated again at constant pressure, and then expands further.
        terms: [heated again | reheated | reheater, expands | expanded | turbine]
      - text: The exhaust is drier, which limits erosion of the blades.
        terms: [drier | dryness | moisture | quality | wetness]
      - text: The work per kilogram of steam rises.
        terms: [work | output, rises | increases | more]
      - text: The efficiency rises if reheating raises the mean temperature of heat addition.
        terms: [efficiency, mean temperature | average temperature | reheat pressure]
  - heading: Regeneration
    of:
      - text: Steam bled from the turbine heats the feed water.
        terms: [bled | extracted | bleed | bleeding | extraction, feed | feedwater | condensate, turbine | expansion | expanded]
      - text: The mean temperature of heat addition rises, and so does the efficiency.
        terms: [mean temperature | average temperature, efficiency]
      - text: The work per kilogram of boiler steam falls.
        terms: [work | output, falls | decreases | less | reduces]
      - text: An energy balance on the heater gives $y = (h_6 - h_5)/(h_2 - h_5)$.
        terms: [balance, heater]
  - heading: Sketches
    sketch: true
    of: ['The reheat cycle on $T$–$s$ axes.', 'The regenerative cycle on $T$–$s$ axes, with the bled steam marked.']
solution: |
  **Reheat.** Steam expands in the high-pressure turbine (1–2), is heated again at constant pressure
  (2–3), and expands to the condenser (3–4). The exhaust is drier, which limits erosion of the blades
  and allows a higher boiler pressure. The work per kilogram rises. The efficiency rises only if the
  reheating raises the mean temperature of heat addition; the gain is a maximum with a reheat pressure of
  about a fifth to a quarter of the boiler pressure.

  **Regeneration.** A fraction $y$ of the steam is bled from the turbine at 2, and heats the feed water
  from 5 to 6. The boiler no longer heats the coldest water, so the mean temperature of heat addition
  rises, and so does the efficiency. The bled steam does not finish its expansion, so the work per
  kilogram of boiler steam falls. An energy balance on the open heater gives

  $$y h_2 + (1 - y) h_5 = h_6, \qquad y = \frac{h_6 - h_5}{h_2 - h_5}$$
solution_figure: thermo.vapour_cycles.reheat_and_regeneration
