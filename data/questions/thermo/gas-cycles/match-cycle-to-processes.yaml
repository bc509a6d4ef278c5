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
solution: >
  The Otto, Diesel and Brayton cycles compress and expand isentropically. Otto adds and rejects heat at
  constant volume, and Brayton at constant pressure; Diesel adds it at constant pressure and rejects it
  at constant volume. Carnot, Stirling and Ericsson each have two isotherms, joined by isentropic,
  constant-volume and constant-pressure processes respectively.
