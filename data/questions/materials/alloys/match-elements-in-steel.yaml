title: Match alloying elements with their purposes in steel
exams: [ese, ssc, rpsc]
difficulty: easy
level: recall
text: Match each element with the purpose for which it is best known as an addition to steel.
pairs:
  headings: [Element, Purpose]
  of:
    - [Chromium, Forms the passive film on stainless steel]
    - [Nickel, Keeps 18-8 steel austenitic at room temperature]
    - [Tungsten, Gives red hardness to cutting tools]
    - [Sulphur, Makes the chips break easily in free-cutting steel]
    - [Silicon, Cuts the eddy-current loss in transformer sheet]
    - [Manganese, Makes Hadfield steel harden rapidly under impact]
    - [Boron, Raises hardenability when only about 0.002 % is present]
solution: >
  About 11 % or more of chromium gives a passive oxide film, and 8 % of nickel keeps a steel with
  18 % chromium austenitic. Tungsten forms carbides that keep a tool hard when hot. Sulphur forms
  sulphide inclusions that break the chips. Silicon raises the electrical resistivity, and so cuts
  eddy currents. Hadfield steel, with about 13 % manganese, work-hardens rapidly. A trace of boron
  delays the formation of ferrite, and so raises hardenability.
