title: Match alloying elements with their purposes in steel
exams: [ese, ssc, rpsc]
difficulty: easy
level: recall
text: Match each element with the purpose for which it is best known as an addition to steel.
pairs:
  headings: [Element, Purpose]
  of:
    - [Chromium, Forms the passive film on stainless steel, 'Above about 11%, chromium forms a thin, self-healing oxide film that stops corrosion.']
    - [Nickel, Keeps 18-8 steel austenitic at room temperature, 'Nickel is FCC and stabilises austenite, so 8% of it retains this phase on cooling.']
    - [Tungsten, Gives red hardness to cutting tools, Tungsten forms hard carbides that stay stable up to about 600 °C.]
    - [Sulphur, Makes the chips break easily in free-cutting steel, 'Sulphur forms inclusions of manganese sulphide, at which the chip breaks.']
    - [Silicon, Cuts the eddy-current loss in transformer sheet, 'Silicon raises the electrical resistivity of iron, which reduces eddy currents.']
    - [Manganese, Makes Hadfield steel harden rapidly under impact, 'About 12% manganese retains austenite, which work-hardens rapidly.']
    - [Boron, Raises hardenability when only about 0.002% is present, 'Boron collects at the austenite grain boundaries and delays ferrite there, so a trace is enough.']
