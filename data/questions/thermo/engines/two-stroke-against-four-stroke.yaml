title: Two-stroke and four-stroke engines compared
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
text: Give three differences between a two-stroke and a four-stroke petrol engine.
points:
  - take: 3
    of:
      - text: The two-stroke fires in every revolution, and the four-stroke in every second one.
        terms: [revolution | revolutions]
      - text: The two-stroke has ports in place of valves.
        terms: [ports | port]
      - text: The two-stroke needs a lighter flywheel.
        terms: [flywheel | torque]
      - text: The two-stroke loses fresh charge, and is less efficient.
        terms: [efficiency | efficient | scavenging]
      - text: The two-stroke is lighter for its power.
        terms: [lighter | weight | compact, power]
solution: |
  Any three of the following:

  | Two-stroke engine | Four-stroke engine |
  |---|---|
  | One power stroke in every revolution | One power stroke in two revolutions |
  | Ports, uncovered by the piston | Valves, operated by a camshaft |
  | More uniform torque, so a lighter flywheel | Less uniform torque, so a heavier flywheel |
  | Lower thermal efficiency, as fresh charge escapes in scavenging | Higher thermal efficiency, as little charge escapes |
  | Lighter and more compact for the same power | Heavier for the same power |
