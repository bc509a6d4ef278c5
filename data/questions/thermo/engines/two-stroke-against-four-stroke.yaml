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
  The two-stroke has a working stroke in every revolution, against one in two. Its torque is more even, so it needs a smaller flywheel, and it is lighter for its power. Ports uncovered by the piston replace the valves. Some fresh charge escapes in scavenging, so its efficiency is lower.
