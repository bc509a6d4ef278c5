title: Ranking the Otto, dual and Diesel cycles
exams: [gate, ese, rpsc, ssc]
difficulty: hard
level: direct
text: The three air-standard cycles shown start from one state and have the same {% if basis == 'peak' %}maximum pressure
  and maximum temperature{% else %}compression ratio and heat input{% endif %}.
figure: thermo.cycle_charts.three_cycles
givens:
  basis:
    of: [compression, peak]
pools:
  - prompt: Their thermal efficiencies are in the order
    right:
      - {text: Otto > dual > Diesel, when: basis == 'compression'}
      - {text: Diesel > dual > Otto, when: basis == 'peak'}
    wrong:
      - {text: Otto > dual > Diesel, why: That holds for the same compression ratio and heat input., when: basis == 'peak'}
      - {text: Diesel > dual > Otto, why: That holds for the same maximum pressure and temperature., when: basis == 'compression'}
      - {text: dual > Otto > Diesel, why: The dual cycle always lies between the other two.}
      - {text: Diesel > Otto > dual, why: The dual cycle always lies between the other two.}
solution: |
  {% if basis == 'peak' %}All three expand from one state and reject the same heat. The Diesel cycle encloses the most work and the Otto cycle the least.{% else %}All three receive the same heat. Heat added later in the stroke is expanded less, so the Diesel cycle rejects the most and the Otto cycle the least.{% endif %}
