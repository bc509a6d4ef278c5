title: Match ideal cycles with their processes
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each ideal cycle with the four processes that form it.
pairs:
  headings: [Cycle, Processes]
  of:
    - [Carnot, Two isothermal and two isentropic]
    - [Otto, Two isentropic and two at constant volume]
    - [Diesel, 'Two isentropic, one at constant pressure and one at constant volume']
    - [Brayton, Two isentropic and two at constant pressure]
    - [Stirling, Two isothermal and two at constant volume]
    - [Ericsson, Two isothermal and two at constant pressure]
solution: |
  An ideal cycle consists of compression, heat addition, expansion and heat rejection. The cycles differ in which
  property is held constant in each of these.
