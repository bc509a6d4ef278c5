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
solution: |
  An alloying element acts by dissolving in the iron, by forming a compound, or by changing which phase is stable
  and how fast it forms. Each is added for the property that this gives.
