title: Usual sizes of film coefficients
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
text: |
  Consider the usual values of the heat transfer coefficient in engineering equipment.
pools:
  - prompt: Which one of the following lists the processes in rising order of the coefficient?
    right:
      - text: Free convection in air, forced convection in air, forced convection in water, dropwise condensation of steam
    wrong:
      - text: Forced convection in air, free convection in air, forced convection in water, dropwise condensation of steam
        why: Forcing the flow raises the coefficient.
      - text: Free convection in air, forced convection in water, forced convection in air, dropwise condensation of steam
        why: Water conducts over twenty times as well as air.
      - text: Free convection in air, forced convection in air, dropwise condensation of steam, forced convection in water
        why: Dropwise condensation gives the highest coefficients of all.
    solution: |
      In W/(m²·K), free convection in air gives about 2 to 25, forced air 25 to 250, forced water 500 to 15 000,
      and dropwise condensation up to 100 000 or more.
  - prompt: A coefficient of 6 W/(m²·K) is typical of
    right:
      - text: free convection in air
    wrong:
      - text: free convection in water
        why: That gives some hundreds of W/(m²·K).
      - text: nucleate boiling of water
        why: That gives thousands of W/(m²·K) or more.
      - text: film condensation of steam
        why: That gives about 10 000 W/(m²·K).
    solution: |
      So low a value needs a gas that moves slowly. Free convection in air gives about 2 to 25 W/(m²·K).
solution: |
  The coefficient is higher in a liquid than in a gas, in forced flow than in free convection, and with a change
  of phase than without one.
