title: Graph of the water level in a vessel that is being filled
exams: [gate]
difficulty: medium
level: insight
givens:
  shape: {of: [widening, narrowing, waisted, bulging]}
text: |
  The figure shows the section through the axis of a vessel whose horizontal sections are all circles.
  The vessel starts empty and is filled with water at a constant rate.
figure: aptitude.graphs.vessel
pools:
  - prompt: Which graph best shows the depth $h$ of the water against the time $t$?
    figure:
      use: aptitude.graphs.level_option
      with: {variant: shape}
    right:
      - {}
    wrong:
      - variant: widening
        why: A level that rises ever more slowly belongs to a vessel that widens upwards.
        when: shape != 'widening'
      - variant: narrowing
        why: A level that rises ever faster belongs to a vessel that narrows upwards.
        when: shape != 'narrowing'
      - variant: waisted
        why: A level that rises fastest at half depth belongs to a vessel with a narrow waist.
        when: shape != 'waisted'
      - variant: bulging
        why: A level that rises slowest at half depth belongs to a vessel that is widest there.
        when: shape != 'bulging'
      - variant: straight
        why: The level rises steadily only in a vessel of constant section.
solution: |
  The level rises at the rate of flow divided by the area of the surface. So the graph is steep where
  the vessel is narrow, and flat where it is wide. This vessel is narrowest
  {% if shape == 'widening' %}at the bottom{% elif shape == 'narrowing' %}at the
  top{% elif shape == 'waisted' %}at half depth{% else %}at the bottom and at the top{% endif %}, and
  the graph is steepest there.
