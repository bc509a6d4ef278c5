title: Usual sizes of film coefficients
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
text: |
  Consider the usual values of the heat transfer coefficient in engineering equipment.
pools:
  - prompt: Which one of the following lists the processes in increasing order of the coefficient?
    right:
      - text: Free convection in air, forced convection in air, forced convection in water, dropwise condensation of steam
    wrong:
      - text: Forced convection in air, free convection in air, forced convection in water, dropwise condensation of steam
        why: This puts forced convection in air below free convection; a forced flow thins the boundary layer and raises the coefficient.
      - text: Free convection in air, forced convection in water, forced convection in air, dropwise condensation of steam
        why: 'This puts water below air; water conducts over twenty times as well, and so has the higher coefficient.'
      - text: Free convection in air, forced convection in air, dropwise condensation of steam, forced convection in water
        why: This puts dropwise condensation below forced convection in water; it has the highest coefficient of the four.
    solution: |
      In W/(m²·K), free convection in air gives about 2 to 25, forced air 25 to 250, forced water 500 to 15 000,
      and dropwise condensation up to 100 000 or more.
  - prompt: A coefficient of 6 W/(m²·K) is typical of
    right:
      - text: free convection in air
    wrong:
      - text: free convection in water
        why: 'Water conducts far better than air, so even its free convection gives some hundreds of W/(m²·K).'
      - text: nucleate boiling of water
        why: 'Bubbles stir the liquid vigorously, which gives thousands of W/(m²·K) or more.'
      - text: film condensation of steam
        why: 'The condensate film is very thin, which gives about 10 000 W/(m²·K).'
    solution: |
      So low a value needs a gas that moves slowly. Free convection in air gives about 2 to 25 W/(m²·K).
solution: |
  The coefficient is higher in a liquid than in a gas, in forced flow than in free convection, and with a change
  of phase than without one.
