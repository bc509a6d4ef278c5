title: Four claimed heat engines
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
givens:
  hot: {of: [600, 750, 1000], unit: K}
  cold: {of: [300, 360], unit: K}
  heat: {of: [600, 900, 1200], unit: kJ}
  shift: {of: [0, 1, 2, 3], exact: true}
let:
  carnot_work: {formula: heat * (1 - cold / hot), unit: kJ}
text: The figure shows the heat and work per cycle claimed for four engines.
figure: thermo.processes.claimed_engines
unprinted: [shift]
pools:
  - prompt: Which engine is reversible?
    right:
      - {text: 'Engine {% if shift == 0 %}P{% elif shift == 1 %}Q{% elif shift == 2 %}R{% else %}S{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, and its work equals the Carnot value of {{ carnot_work }}, so it is reversible.'}
    wrong:
      - {text: 'Engine {% if shift == 0 %}Q{% elif shift == 1 %}R{% elif shift == 2 %}S{% else %}P{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, and its work is less than the Carnot value of {{ carnot_work }}, so it is possible but irreversible.'}
      - {text: 'Engine {% if shift == 0 %}R{% elif shift == 1 %}S{% elif shift == 2 %}P{% else %}Q{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, but its work exceeds the Carnot value of {{ carnot_work }}, so it violates the second law.'}
      - {text: 'Engine {% if shift == 0 %}S{% elif shift == 1 %}P{% elif shift == 2 %}Q{% else %}R{% endif %}',
        why: 'Its work and rejected heat add up to more than the {{ heat }} that it receives, so it violates the first law.'}
  - prompt: Which engine is possible but irreversible?
    right:
      - {text: 'Engine {% if shift == 0 %}Q{% elif shift == 1 %}R{% elif shift == 2 %}S{% else %}P{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, and its work is less than the Carnot value of {{ carnot_work }}, so it is possible but irreversible.'}
    wrong:
      - {text: 'Engine {% if shift == 0 %}P{% elif shift == 1 %}Q{% elif shift == 2 %}R{% else %}S{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, and its work equals the Carnot value of {{ carnot_work }}, so it is reversible.'}
      - {text: 'Engine {% if shift == 0 %}R{% elif shift == 1 %}S{% elif shift == 2 %}P{% else %}Q{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, but its work exceeds the Carnot value of {{ carnot_work }}, so it violates the second law.'}
      - {text: 'Engine {% if shift == 0 %}S{% elif shift == 1 %}P{% elif shift == 2 %}Q{% else %}R{% endif %}',
        why: 'Its work and rejected heat add up to more than the {{ heat }} that it receives, so it violates the first law.'}
  - prompt: Which engine obeys the first law but violates the second?
    right:
      - {text: 'Engine {% if shift == 0 %}R{% elif shift == 1 %}S{% elif shift == 2 %}P{% else %}Q{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, but its work exceeds the Carnot value of {{ carnot_work }}, so it violates the second law.'}
    wrong:
      - {text: 'Engine {% if shift == 0 %}P{% elif shift == 1 %}Q{% elif shift == 2 %}R{% else %}S{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, and its work equals the Carnot value of {{ carnot_work }}, so it is reversible.'}
      - {text: 'Engine {% if shift == 0 %}Q{% elif shift == 1 %}R{% elif shift == 2 %}S{% else %}P{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, and its work is less than the Carnot value of {{ carnot_work }}, so it is possible but irreversible.'}
      - {text: 'Engine {% if shift == 0 %}S{% elif shift == 1 %}P{% elif shift == 2 %}Q{% else %}R{% endif %}',
        why: 'Its work and rejected heat add up to more than the {{ heat }} that it receives, so it violates the first law.'}
  - prompt: Which engine violates the first law?
    right:
      - {text: 'Engine {% if shift == 0 %}S{% elif shift == 1 %}P{% elif shift == 2 %}Q{% else %}R{% endif %}',
        why: 'Its work and rejected heat add up to more than the {{ heat }} that it receives, so it violates the first law.'}
    wrong:
      - {text: 'Engine {% if shift == 0 %}P{% elif shift == 1 %}Q{% elif shift == 2 %}R{% else %}S{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, and its work equals the Carnot value of {{ carnot_work }}, so it is reversible.'}
      - {text: 'Engine {% if shift == 0 %}Q{% elif shift == 1 %}R{% elif shift == 2 %}S{% else %}P{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, and its work is less than the Carnot value of {{ carnot_work }}, so it is possible but irreversible.'}
      - {text: 'Engine {% if shift == 0 %}R{% elif shift == 1 %}S{% elif shift == 2 %}P{% else %}Q{% endif %}',
        why: 'Its work and rejected heat add up to {{ heat }}, but its work exceeds the Carnot value of {{ carnot_work }}, so it violates the second law.'}
solution: |
  By the first law, the work and the heat rejected must add up to the {{ heat }} received. By the second law, the work cannot exceed that of a reversible engine:

  $$W_\text{rev} = Q_H\left(1 - \frac{T_L}{T_H}\right) = {{ heat|num }}\left(1 - \frac{ {{ cold|num }} }{ {{ hot|num }} }\right) = {{ carnot_work }}$$

  An engine that satisfies the first law is reversible if it gives exactly this work, irreversible if it gives less, and impossible if it gives more.
