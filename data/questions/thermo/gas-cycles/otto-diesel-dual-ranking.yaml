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
      - {text: dual > Otto > Diesel, why: 'The dual cycle adds heat partly at constant volume and partly at constant pressure, so its efficiency lies between the other two.'}
      - {text: Diesel > Otto > dual, why: 'The dual cycle adds heat partly at constant volume and partly at constant pressure, so its efficiency lies between the other two.'}
solution: |
  The efficiency is $1 - q_{out}/q_{in}$. {% if basis == 'peak' %}All three cycles expand from the same state and reject the same heat along the same constant-volume line. The Diesel cycle encloses the largest area, so it does the most work and receives the most heat, and the Otto cycle the least. The Diesel cycle is therefore the most efficient and the Otto cycle the least.{% else %}All three cycles receive the same heat. Heat added later in the stroke is followed by less expansion, so the Diesel cycle rejects the most heat and the Otto cycle the least. The Otto cycle is therefore the most efficient and the Diesel cycle the least.{% endif %}
