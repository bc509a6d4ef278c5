title: Match ideal cycles with their processes
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each ideal cycle with the four processes that form it.
pairs:
  headings: [Cycle, Processes]
  of:
    - [Carnot, Two isothermal and two isentropic, 'Heat is exchanged only at the source and sink temperatures, with isentropic processes between them.']
    - [Otto, Two isentropic and two at constant volume, 'Heat is added and rejected while the piston is at the dead centres, between isentropic strokes.']
    - [Diesel, 'Two isentropic, one at constant pressure and one at constant volume', 'Heat is added at constant pressure as fuel is injected, and rejected at constant volume.']
    - [Brayton, Two isentropic and two at constant pressure, The air is heated and cooled in steady flow at constant pressure between an isentropic compressor and turbine.]
    - [Stirling, Two isothermal and two at constant volume, 'External heat is exchanged isothermally, and the regenerator works at constant volume.']
    - [Ericsson, Two isothermal and two at constant pressure, 'External heat is exchanged isothermally, and the regenerator works at constant pressure.']
